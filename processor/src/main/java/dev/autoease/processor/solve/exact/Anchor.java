package dev.autoease.processor.solve.exact;

import org.apache.commons.numbers.core.DD;

/**
 * A point of a cubic to measure from, with both coordinates as cubics in the offset u from its
 * parameter t. Where x(t) is flat, a tiny change in x is a large one in t, and only distances from
 * that very point keep their digits.
 */
public record Anchor(DD t, LocalCubic x, LocalCubic y) {}
