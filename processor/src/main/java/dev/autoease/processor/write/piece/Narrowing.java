package dev.autoease.processor.write.piece;

import static dev.autoease.processor.curve.request.Precision.DOUBLE;

import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.check.OutputRange;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.Term;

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

  public String literal(double value) {
    return Code.literal(Math.max(min, Math.min(result.round(value), max)), result);
  }

  /** Whether a cast alone does for that value. */
  public boolean keeps(double value) {
    return result.round(value) >= min && result.round(value) <= max;
  }

  /** Returns a double expression as the result's type. */
  public String cast(Term expression) {
    return result == DOUBLE ? expression.text() : "(float) " + expression.asOperand();
  }

  /**
   * Returns an expression of the result's type, for values in that extent, clamped if it must be.
   */
  public String within(Extent extent, String expression) {
    OutputRange range =
        new OutputRange(
            min, max, result.floor(extent.min()) < min, result.ceiling(extent.max()) > max);
    return RangeClamp.of(range, result).withCalls(expression);
  }
}
