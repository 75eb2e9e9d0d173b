package dev.autoease.processor.solve.exact;

import dev.autoease.processor.curve.BigDecimals;
import dev.autoease.processor.curve.Cubic;
import java.math.BigDecimal;
import org.apache.commons.numbers.core.DD;

/** One coordinate about an anchor: {@code value + linear·u + square·u² + cube·u³}. */
public record LocalCubic(DD value, DD linear, DD square, DD cube) {
  /**
   * While solving, u is multiplied by this, and the wanted change by its cube. Otherwise a change
   * near the least double would lose its digits.
   */
  private static final double LIFT = 0x1p100;

  /** Under this change, a step to 30 digits would underflow, and spoil the 16 that u has. */
  private static final double LEAST_REFINED = 0x1p-900;

  private static final int MOST_STEPS = 40;

  /** Returns a coordinate about {@code t = top / bottom}, with every coefficient rounded once. */
  static LocalCubic at(double start, Cubic cubic, BigDecimal top, BigDecimal bottom) {
    Cubic magnified = cubic.magnified(bottom);
    Cubic shifted = magnified.about(top);
    return new LocalCubic(
        BigDecimals.wideQuotient(
            magnified.at(top).add(new BigDecimal(start).multiply(bottom.pow(3))), bottom.pow(3)),
        BigDecimals.wideQuotient(shifted.linear(), bottom.pow(2)),
        BigDecimals.wideQuotient(shifted.square(), bottom),
        BigDecimals.wideQuotient(shifted.cube(), BigDecimal.ONE));
  }

  public DD at(DD u) {
    return value.add(change(u));
  }

  public LocalCubic about(DD u) {
    return new LocalCubic(at(u), derivative(u), cube.multiply(3.0).multiply(u).add(square), cube);
  }

  public DD change(DD u) {
    return cube.multiply(u).add(square).multiply(u).add(linear).multiply(u);
  }

  DD derivative(DD u) {
    return cube.multiply(3.0).multiply(u).add(square.multiply(2.0)).multiply(u).add(linear);
  }

  /**
   * Returns the u at which this rising cubic is {@code target}, to about 30 significant digits. No
   * other anchor may be nearer to that u.
   */
  DD solve(DD target) {
    DD wanted = target.subtract(value);
    if (wanted.hi() == 0) {
      return DD.ZERO;
    }
    DD u = DD.of(roughSolution(wanted.hi()));
    DD step = change(u).subtract(wanted).divide(derivative(u));
    return step.isFinite() && Math.abs(wanted.hi()) > LEAST_REFINED ? u.subtract(step) : u;
  }

  private double roughSolution(double change) {
    double wanted = change * (LIFT * LIFT * LIFT);
    double c1 = linear.hi() * (LIFT * LIFT);
    double c2 = square.hi() * LIFT;
    double c3 = cube.hi();
    // The term that gets there first, alone, is within a factor of 2 of the answer.
    double u = Math.min(Math.abs(wanted / c1), Math.sqrt(Math.abs(wanted / c2)));
    if (Math.abs(c3 * u * u * u) > Math.abs(wanted)) {
      u = StrictMath.cbrt(Math.abs(wanted / c3));
    }
    u = Math.copySign(u, wanted);
    for (int i = 0; i < MOST_STEPS; i++) {
      double step = (((c3 * u + c2) * u + c1) * u - wanted) / ((3 * c3 * u + 2 * c2) * u + c1);
      u -= step;
      if (Math.abs(step) <= 1e-9 * Math.abs(u)) {
        break;
      }
    }
    return u / LIFT;
  }
}
