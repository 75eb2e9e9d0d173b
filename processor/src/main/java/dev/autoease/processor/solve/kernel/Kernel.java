package dev.autoease.processor.solve.kernel;

/** A checked way to compute a cubic for inputs strictly between its ends. */
public interface Kernel {
  Program program();

  /** Returns how it works, as a noun phrase. */
  String description();

  /** Returns the bound on its absolute error that the check found. */
  double error();
}
