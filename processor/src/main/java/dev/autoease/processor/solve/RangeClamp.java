package dev.autoease.processor.solve;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.kernel.OutputRange;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a result within the curve's range. The scalar method, the array loops and the planning of
 * their ends must agree on it to the bit.
 *
 * @param bounds those that a result could pass, the lower one first
 */
public record RangeClamp(Precision type, List<Bound> bounds) {
  public record Bound(boolean isLower, double value) {}

  public static RangeClamp of(OutputRange range, Precision type) {
    List<Bound> bounds = new ArrayList<>();
    if (range.clampsLow()) {
      bounds.add(new Bound(true, type.ceiling(range.min())));
    }
    if (range.clampsHigh()) {
      bounds.add(new Bound(false, type.floor(range.max())));
    }
    return new RangeClamp(type, List.copyOf(bounds));
  }

  public double apply(double y) {
    double result = y;
    for (Bound bound : bounds) {
      result = bound.isLower() ? Math.max(result, bound.value()) : Math.min(result, bound.value());
    }
    return result;
  }
}
