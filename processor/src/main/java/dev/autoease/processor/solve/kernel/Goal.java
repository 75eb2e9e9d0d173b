package dev.autoease.processor.solve.kernel;

/** What a kernel computes. */
public enum Goal {
  /** y, within an absolute error. */
  VALUE,
  /** dy/dx, within an error that grows with it where it is steeper than the curve's scale. */
  SLOPE
}
