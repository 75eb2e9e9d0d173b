package dev.autoease.processor.check;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Bounds how far a program for a monotonic curve can fall back. If its unrounded result rises
 * throughout, only rounding can make it fall.
 */
record FallCheck(AccuracyTarget target, DoubleUnaryOperator slope) {
  /** A dip in the slope is unresolved if it is under this share of the slope beside it. */
  private static final double SHARP = 0.5;

  private static final int REFINEMENTS = 16;

  /** Returns the bound from readings in order of x, or infinity if the program turns back. */
  double bound(List<Reading> readings) {
    Reading start = readings.get(0);
    Reading end = readings.get(readings.size() - 1);
    boolean atBottom =
        start.point().y().hi() < target.range().min() + target.fall() / 8
            || start.x() <= target.curve().span().first();
    boolean atTop =
        end.point().y().hi() > target.range().max() - target.fall() / 8
            || end.x() >= target.curve().span().last();
    // At its very ends it may run out of the curve's range and back, for that is cut off.
    int first = 0;
    while (atBottom && first < readings.size() - 1 && readings.get(first).slope() < 0) {
      first++;
    }
    int last = readings.size() - 1;
    while (atTop && last > first && readings.get(last).slope() < 0) {
      last--;
    }
    for (int i = first; i <= last; i++) {
      if (!rises(
          readings.get(Math.max(i - 1, first)),
          readings.get(i),
          readings.get(Math.min(i + 1, last)))) {
        return Double.POSITIVE_INFINITY;
      }
    }
    // Where a table's pieces meet, each is off the curve by its misfit.
    double step =
        Math.max(
            atBottom && first == 0 ? 0 : Math.abs(start.misfit()),
            atTop && last == readings.size() - 1 ? 0 : Math.abs(end.misfit()));
    return 2 * (step + readings.stream().mapToDouble(Reading::rounding).max().orElseThrow());
  }

  /** Closes in on the least slope around a reading, if the samples could hide a negative one. */
  private boolean rises(Reading before, Reading here, Reading after) {
    double least = here.slope();
    if (least > Math.min(before.slope(), after.slope())
        || least > SHARP * Math.max(before.slope(), after.slope())) {
      return least >= 0;
    }
    double from = before.x();
    double to = after.x();
    for (int i = 0; i < REFINEMENTS && least >= 0; i++) {
      double left = from + 0.45 * (to - from);
      double right = from + 0.55 * (to - from);
      double atLeft = slope.applyAsDouble(left);
      double atRight = slope.applyAsDouble(right);
      least = Math.min(atLeft, atRight);
      from = atLeft < atRight ? from : left;
      to = atLeft < atRight ? right : to;
    }
    return least >= 0;
  }
}
