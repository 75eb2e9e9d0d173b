package dev.autoease.processor.solve;

import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.kernel.OutputRange;

/** Rounds results to a method's type, such that a float does not round out of the curve's range. */
public record Narrowing(Precision result, double min, double max) {

  public static Narrowing of(Precision result, double least, double greatest) {
    double min = result.ceiling(least);
    double max = result.floor(greatest);
    // A range may be too narrow to hold any float.
    return min <= max
        ? new Narrowing(result, min, max)
        : new Narrowing(result, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Returns the result to give for a value that is known in advance. */
  public double nearest(double value) {
    return Math.max(min, Math.min(result.round(value), max));
  }

  /** Whether rounding alone does for that value. */
  public boolean keeps(double value) {
    return result.round(value) >= min && result.round(value) <= max;
  }

  /** Returns the clamp that values in that extent need once they are rounded. */
  public RangeClamp clampFor(Extent extent) {
    return RangeClamp.of(
        new OutputRange(
            min, max, result.floor(extent.min()) < min, result.ceiling(extent.max()) > max),
        result);
  }
}
