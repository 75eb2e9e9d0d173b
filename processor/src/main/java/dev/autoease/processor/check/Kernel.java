package dev.autoease.processor.check;

import dev.autoease.processor.graph.Program;

/** A checked way to compute a curve for inputs strictly between 0 and 1. */
public interface Kernel {
  Program program();

  /** Returns how it works, as a noun phrase. */
  String description();

  /** Returns the bound on its absolute error that the check found. */
  double error();
}
