package dev.autoease.processor.solve;

import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.kernel.OutputRange;

/**
 * Keeps a method's results within the curve's range, also where they are rounded to floats. The
 * scalar method, the array loops and the planning of their ends must agree on it to the bit.
 *
 * @param min the range's least number of that type
 * @param clampsLow whether a result could be below that
 */
public record RangeClamp(
    Precision type, double min, double max, boolean clampsLow, boolean clampsHigh) {
  /** Returns the clamp that a kernel needs. */
  public static RangeClamp of(OutputRange range, Precision type) {
    return new RangeClamp(
        type,
        type.ceiling(range.min()),
        type.floor(range.max()),
        range.clampsLow(),
        range.clampsHigh());
  }

  /**
   * Returns a whole curve's range, which clamps nothing until it is applied {@link #to} a piece.
   */
  public static RangeClamp between(double least, double greatest, Precision type) {
    // A range may be too narrow to hold any float.
    return type.ceiling(least) <= type.floor(greatest)
        ? new RangeClamp(type, type.ceiling(least), type.floor(greatest), false, false)
        : of(OutputRange.UNBOUNDED, type);
  }

  /** Returns the clamp that values in that extent need once they are rounded. */
  public RangeClamp to(Extent extent) {
    return new RangeClamp(
        type, min, max, type.floor(extent.min()) < min, type.ceiling(extent.max()) > max);
  }

  /** Returns the result to give for a value that is known in advance. */
  public double nearest(double value) {
    return Math.max(min, Math.min(type.round(value), max));
  }

  /** Whether rounding alone does for that value. */
  public boolean keeps(double value) {
    return type.round(value) >= min && type.round(value) <= max;
  }

  public int operations() {
    return (clampsLow ? 1 : 0) + (clampsHigh ? 1 : 0);
  }

  double apply(double y) {
    double raised = clampsLow ? Math.max(y, min) : y;
    return clampsHigh ? Math.min(raised, max) : raised;
  }
}
