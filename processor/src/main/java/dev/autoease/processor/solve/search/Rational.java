package dev.autoease.processor.solve.search;

import dev.autoease.processor.solve.kernel.Expr;
import dev.autoease.processor.solve.kernel.PolynomialBuilder;
import java.util.Arrays;

/** A ratio of polynomials. The denominator leads with 1, which saves a multiplication. */
final class Rational {
  private static final int MOST_HALVINGS = 4;

  private final double[] top;
  private final double[] bottom;

  Rational(double[] top, double[] bottom) {
    this.top = top;
    this.bottom = bottom;
  }

  /** Returns a function that costs what a fitted one of these degrees would. */
  static Rational ofShape(int topDegree, int bottomDegree) {
    double[] top = new double[topDegree + 1];
    double[] bottom = new double[bottomDegree + 1];
    Arrays.fill(top, 2);
    Arrays.fill(bottom, 2);
    bottom[bottomDegree] = 1;
    return new Rational(top, bottom);
  }

  /** Returns {@code factor} times this function. */
  Expr times(Expr factor, PolynomialBuilder powers) {
    return bottom.length == 1
        ? factor.times(powers.polynomial(top))
        : factor.times(top(powers)).over(bottom(powers));
  }

  Expr top(PolynomialBuilder powers) {
    return powers.polynomial(top).named("top");
  }

  Expr bottom(PolynomialBuilder powers) {
    return powers.polynomial(bottom).named("bottom");
  }

  /** Whether there is certainly no pole in the range. Samples could step over a narrow one. */
  boolean isPoleFree(double from, double to) {
    return keepsSign(from, to, MOST_HALVINGS);
  }

  private boolean keepsSign(double from, double to, int halvings) {
    double[] bernstein = bernstein(from, to);
    if (Arrays.stream(bernstein).allMatch(b -> Math.signum(b) * bernstein[0] > 0)) {
      return true;
    }
    double middle = (from + to) / 2;
    return halvings > 0
        && keepsSign(from, middle, halvings - 1)
        && keepsSign(middle, to, halvings - 1);
  }

  /** Returns the denominator's Bernstein coefficients, each times a positive number. */
  private double[] bernstein(double from, double to) {
    // Horner's rule on (1 + s)ⁿ·bottom((from + to·s) / (1 + s)), as a polynomial in s.
    int degree = bottom.length - 1;
    double[] sum = new double[degree + 1];
    double[] binomials = new double[degree + 1];
    sum[0] = bottom[degree];
    binomials[0] = 1;
    for (int done = 1; done <= degree; done++) {
      for (int k = done; k >= 0; k--) {
        binomials[k] += k > 0 ? binomials[k - 1] : 0;
        sum[k] =
            from * sum[k] + (k > 0 ? to * sum[k - 1] : 0) + bottom[degree - done] * binomials[k];
      }
    }
    return sum;
  }
}
