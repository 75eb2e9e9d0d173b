package dev.autoease.processor.curve;

import static dev.autoease.processor.curve.Exact.quotient;
import static dev.autoease.processor.curve.Exact.times;
import static java.math.BigDecimal.ONE;

import java.math.BigDecimal;

/**
 * A curve in the terms of Dmitry Baranovskiy's method: {@code x(t) = (α/3)t³ + (β/2)t² + γt},
 * {@code q(x) = qAtZero + qSlope·x} and {@code s(x) = q(x)² + w}.
 */
public record Algebra(
    Regime regime,
    PhiBranch branch,
    double alpha,
    double beta,
    double gamma,
    double delta,
    double w,
    double qAtZero,
    double qSlope) {

  /** What rounding coordinates such as 1/3 to doubles can leave of an α or β that is meant as 0. */
  private static final double ROUNDING_RESIDUE = 2e-15;

  public static Algebra of(Curve curve) {
    Cubic x = curve.x();
    BigDecimal alpha = times(3, x.cube());
    BigDecimal beta = times(2, x.square());
    BigDecimal denominator = times(2, alpha.pow(3));
    Regime regime = regime(curve, x, quotient(alpha, ONE), quotient(beta, ONE));
    return new Algebra(
        regime,
        regime == Regime.TRIGONOMETRIC || regime == Regime.BOTH ? branch(x) : PhiBranch.NONE,
        quotient(alpha, ONE),
        quotient(beta, ONE),
        quotient(x.linear(), ONE),
        quotient(x.square(), alpha),
        quotient(x.discriminant().pow(3).negate(), alpha.pow(6)),
        quotient(qNumerator(x), denominator),
        quotient(new BigDecimal("1.5"), alpha));
  }

  private static Regime regime(Curve curve, Cubic x, double alpha, double beta) {
    if (curve.isIdentity()) {
      return Regime.IDENTITY;
    }
    if (Math.abs(alpha) < ROUNDING_RESIDUE) {
      return Math.abs(beta) < ROUNDING_RESIDUE ? Regime.LINEAR : Regime.QUADRATIC;
    }
    int realBranchPoints = x.discriminant().signum();
    if (realBranchPoints <= 0) {
      return realBranchPoints == 0 ? Regime.TRIPLE_ROOT : Regime.CARDANO;
    }
    // s is a parabola in x, and on this root's side of its zeros it changes sign at most once.
    int atStart = signOfS(x);
    int atEnd = signOfS(x.reversed());
    if (atStart <= 0 && atEnd <= 0) {
      return Regime.TRIGONOMETRIC;
    }
    boolean vertical = curve.x1() == 0 || curve.x2() == 1;
    return atStart < 0 || atEnd < 0 || vertical ? Regime.BOTH : Regime.CARDANO;
  }

  private static PhiBranch branch(Cubic x) {
    if (x.cube().signum() < 0) {
      return PhiBranch.MIDDLE;
    }
    return x.square().signum() < 0 ? PhiBranch.SMALLEST : PhiBranch.LARGEST;
  }

  /** Returns 2α³·q(0). */
  private static BigDecimal qNumerator(Cubic x) {
    return times(9, x.linear())
        .multiply(x.square())
        .multiply(x.cube())
        .subtract(times(2, x.square().pow(3)));
  }

  private static int signOfS(Cubic x) {
    return qNumerator(x).pow(2).compareTo(times(4, x.discriminant().pow(3)));
  }
}
