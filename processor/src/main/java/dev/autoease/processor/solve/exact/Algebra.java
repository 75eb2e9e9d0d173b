package dev.autoease.processor.solve.exact;

import static dev.autoease.processor.curve.BigDecimals.quotient;
import static dev.autoease.processor.curve.BigDecimals.times;
import static java.math.BigDecimal.ONE;

import dev.autoease.processor.curve.Cubic;
import dev.autoease.processor.curve.CubicPiece;
import java.math.BigDecimal;

/**
 * A curve in the terms of Dmitry Baranovskiy's method: {@code x(t) = (α/3)t³ + (β/2)t² + γt},
 * {@code q(x) = qAtZero + qSlope·x} and {@code s(x) = q(x)² + w}. The regime and the φ branch are
 * words for the reader: the check picks the code.
 */
public record Algebra(
    Regime regime,
    String branch,
    double alpha,
    double beta,
    double gamma,
    double delta,
    double w,
    double qAtZero,
    double qSlope) {

  /** What rounding coordinates such as 1/3 to doubles can leave of an α or β that is meant as 0. */
  private static final double ROUNDING_RESIDUE = 2e-15;

  public static Algebra of(ExactCubic whole) {
    Cubic x = whole.x();
    BigDecimal alpha = times(3, x.cube());
    BigDecimal beta = times(2, x.square());
    BigDecimal denominator = times(2, alpha.pow(3));
    Regime regime = regime(whole.piece(), x, quotient(alpha, ONE), quotient(beta, ONE));
    return new Algebra(
        regime,
        regime.hasBranch() ? branch(x) : "none",
        quotient(alpha, ONE),
        quotient(beta, ONE),
        quotient(x.linear(), ONE),
        quotient(x.square(), alpha),
        quotient(x.discriminant().pow(3).negate(), alpha.pow(6)),
        quotient(x.scaledInflection().negate(), denominator),
        quotient(new BigDecimal("1.5"), alpha));
  }

  private static Regime regime(CubicPiece curve, Cubic x, double alpha, double beta) {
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
    boolean vertical = x.linear().signum() == 0 || x.reversed().linear().signum() == 0;
    return atStart < 0 || atEnd < 0 || vertical ? Regime.TRIGONOMETRIC_AND_CARDANO : Regime.CARDANO;
  }

  private static String branch(Cubic x) {
    if (x.cube().signum() < 0) {
      return "2 pi - psi (the middle root)";
    }
    return x.square().signum() < 0 ? "2 pi + psi (the smallest root)" : "psi (the largest root)";
  }

  private static int signOfS(Cubic x) {
    return x.scaledInflection().pow(2).compareTo(times(4, x.discriminant().pow(3)));
  }
}
