package dev.autoease.processor.curve;

/** A line through (x, y) that a curve follows outside [0, 1], for inputs below {@code until}. */
public record Extension(double until, double x, double y, double slope) {}
