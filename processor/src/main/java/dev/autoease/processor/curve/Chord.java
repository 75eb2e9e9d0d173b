package dev.autoease.processor.curve;

import java.math.BigDecimal;

/**
 * The endless line through two points, in exact arithmetic. The second point is right of the first.
 */
public record Chord(double x0, double y0, double x1, double y1) {
  public static Chord level(double y) {
    return new Chord(0, y, 1, y);
  }

  public double slope() {
    return rounded(difference(y1, y0));
  }

  /** Returns the nearest double to its value. */
  public double y(double x) {
    return rounded(timesRun(x));
  }

  /** Compares its exact value at {@code x} with {@code y}. */
  int compareAt(double x, double y) {
    return timesRun(x).compareTo(new BigDecimal(y).multiply(difference(x1, x0)));
  }

  Chord mirrored() {
    return new Chord(y0, x0, y1, x1);
  }

  /** Returns its value times x1 − x0, which needs no division. */
  private BigDecimal timesRun(double x) {
    return difference(x, x0)
        .multiply(difference(y1, y0))
        .add(new BigDecimal(y0).multiply(difference(x1, x0)));
  }

  private double rounded(BigDecimal timesRun) {
    // Adding 0 turns a number that underflowed to −0 into 0.
    return timesRun.divide(difference(x1, x0), BigDecimals.WIDE).doubleValue() + 0.0;
  }

  private static BigDecimal difference(double from, double less) {
    return new BigDecimal(from).subtract(new BigDecimal(less));
  }
}
