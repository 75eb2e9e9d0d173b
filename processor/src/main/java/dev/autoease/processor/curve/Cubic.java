package dev.autoease.processor.curve;

import static dev.autoease.processor.curve.BigDecimals.times;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * How far one coordinate has moved from its start, exactly: {@code linear·t + square·t² + cube·t³}.
 */
public record Cubic(BigDecimal linear, BigDecimal square, BigDecimal cube) {
  /** Takes the two to four coordinates of a Bézier curve's points. */
  static Cubic bezier(List<Double> points) {
    BigDecimal start = new BigDecimal(points.get(0));
    List<BigDecimal> p = points.stream().map(each -> new BigDecimal(each).subtract(start)).toList();
    return switch (p.size()) {
      case 2 -> new Cubic(p.get(1), BigDecimal.ZERO, BigDecimal.ZERO);
      case 3 ->
          new Cubic(times(2, p.get(1)), p.get(2).subtract(times(2, p.get(1))), BigDecimal.ZERO);
      default ->
          new Cubic(
              times(3, p.get(1)),
              times(3, p.get(2)).subtract(times(6, p.get(1))),
              times(3, p.get(1).subtract(p.get(2))).add(p.get(3)));
    };
  }

  public Cubic multiply(BigDecimal factor) {
    return new Cubic(linear.multiply(factor), square.multiply(factor), cube.multiply(factor));
  }

  /** Whether it never falls between 0 and 1. */
  public boolean neverFalls() {
    // These are the derivative's Bernstein coefficients.
    BigDecimal middle = linear.add(square);
    BigDecimal last = reversed().linear;
    return linear.signum() >= 0
        && last.signum() >= 0
        && (middle.signum() >= 0 || discriminant().signum() <= 0);
  }

  /** Whether the other is a multiple of this one, so that together they draw a straight line. */
  public boolean isProportionalTo(Cubic other) {
    Cubic left = multiply(other.at(BigDecimal.ONE));
    Cubic right = other.multiply(at(BigDecimal.ONE));
    return left.linear.compareTo(right.linear) == 0 && left.square.compareTo(right.square) == 0;
  }

  public BigDecimal at(BigDecimal t) {
    return cube.multiply(t).add(square).multiply(t).add(linear).multiply(t);
  }

  /** Returns {@code u → f(t + u) − f(t)}. */
  public Cubic about(BigDecimal t) {
    BigDecimal shift = times(3, cube).multiply(t);
    return new Cubic(shift.add(times(2, square)).multiply(t).add(linear), shift.add(square), cube);
  }

  /** Returns {@code t → f(1) − f(1 − t)}, which swaps the start and the end. */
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

  /** Whether its derivative is least somewhere strictly between 0 and 1. */
  public boolean isFlattestInside() {
    return cube.signum() > 0 && square.signum() < 0 && reversed().square.signum() < 0;
  }

  /** Returns the t of its inflection, where it may be all but level, and then that of each turn. */
  public List<BigDecimal> levelPlaces() {
    List<BigDecimal> places = new ArrayList<>();
    if (cube.signum() != 0) {
      places.add(square.negate().divide(times(3, cube), BigDecimals.WIDE));
    }
    if (discriminant().signum() > 0) {
      // Of each zero's two spellings, this is the one that does not cancel.
      BigDecimal root = BigDecimals.sqrt(discriminant());
      BigDecimal large = square.signum() < 0 ? root.subtract(square) : root.add(square).negate();
      places.add(linear.divide(large, BigDecimals.WIDE));
      if (cube.signum() != 0) {
        places.add(large.divide(times(3, cube), BigDecimals.WIDE));
      }
    }
    return places;
  }

  /** Returns its value at the inflection, midway between any two turns, times 27·cube². */
  public BigDecimal scaledInflection() {
    return times(2, square.pow(3)).subtract(times(9, linear).multiply(square).multiply(cube));
  }
}
