package dev.autoease.processor.solve.kernel;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Bounds how far a program for a monotonic curve can fall back. If its unrounded result rises
 * throughout, only rounding can make it fall.
 */
record FallCheck(AccuracyTarget target, DoubleUnaryOperator slope) {
  /**
   * A dip in the slope is searched if it is under this share of the steepest slope. Its neighbours
   * are no guide: two samples on either side of a negative stretch can have the same slope.
   */
  private static final double SHARP = 0.5;

  private static final int REFINEMENTS = 24;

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
    // A fall at the very ends is harmless, since the guard or the clamp replaces those results.
    int first = 0;
    while (atBottom && first < readings.size() - 1 && readings.get(first).slope() < 0) {
      first++;
    }
    int last = readings.size() - 1;
    while (atTop && last > first && readings.get(last).slope() < 0) {
      last--;
    }
    List<Reading> inside = readings.subList(first, last + 1);
    double steepest = inside.stream().mapToDouble(Reading::slope).max().orElseThrow();
    for (int i = 0; i < inside.size(); i++) {
      if (!risesAround(inside, i, steepest)) {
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
  private boolean risesAround(List<Reading> readings, int index, double steepest) {
    int last = readings.size() - 1;
    double least = readings.get(index).slope();
    if (least
            > Math.min(
                readings.get(Math.max(index - 1, 0)).slope(),
                readings.get(Math.min(index + 1, last)).slope())
        || least > SHARP * steepest) {
      return least >= 0;
    }
    // Two readings to each side, since the nearer one may be at all but the same x.
    double from = readings.get(Math.max(index - 2, 0)).x();
    double to = readings.get(Math.min(index + 2, last)).x();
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
