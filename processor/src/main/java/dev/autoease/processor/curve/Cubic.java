package dev.autoease.processor.curve;

import static dev.autoease.processor.curve.Exact.times;

import java.math.BigDecimal;

/** One coordinate of a curve, exactly: {@code linear·t + square·t² + cube·t³}. */
public record Cubic(BigDecimal linear, BigDecimal square, BigDecimal cube) {
  /** The cube is never 0: that would take p2 − p1 = 1/3, which no two doubles give. */
  public static Cubic bezier(double p1, double p2) {
    BigDecimal first = times(3, new BigDecimal(p1));
    BigDecimal second = times(3, new BigDecimal(p2));
    return new Cubic(
        first, second.subtract(times(2, first)), first.subtract(second).add(BigDecimal.ONE));
  }

  public BigDecimal at(BigDecimal t) {
    return cube.multiply(t).add(square).multiply(t).add(linear).multiply(t);
  }

  /** Returns {@code u → f(t + u) − f(t)}. */
  public Cubic about(BigDecimal t) {
    BigDecimal shift = times(3, cube).multiply(t);
    return new Cubic(shift.add(times(2, square)).multiply(t).add(linear), shift.add(square), cube);
  }

  /** Returns {@code t → 1 − f(1 − t)}, which swaps the start and the end. */
  public Cubic reversed() {
    Cubic end = about(BigDecimal.ONE);
    return new Cubic(end.linear, end.square.negate(), cube);
  }

  /** Returns {@code t → m³·f(t/m)}, so that a fraction n/m can be put in without rounding. */
  public Cubic magnified(BigDecimal m) {
    return new Cubic(linear.multiply(m).multiply(m), square.multiply(m), cube);
  }

  /** Positive if the derivative has two real zeros, and 0 if it has a double one. */
  public BigDecimal discriminant() {
    return square.multiply(square).subtract(times(3, linear).multiply(cube));
  }
}
