package dev.autoease.processor.solve.exact;

import static dev.autoease.processor.curve.BigDecimals.times;

import dev.autoease.processor.curve.Cubic;
import dev.autoease.processor.curve.CubicPiece;

/**
 * Which case of Cardano's formula holds for a whole curve, by Dmitry Baranovskiy's method. These
 * are words for the reader: the check picks the code.
 *
 * @param branch the angle φ whose third gives the root, where there are three real ones
 */
public record Algebra(Regime regime, String branch) {
  /** What rounding coordinates such as 1/3 to doubles can leave of a term that is meant as 0. */
  private static final double ROUNDING_RESIDUE = 2e-15;

  /** How x(t) = x is solved from 0 to 1. */
  public enum Regime {
    IDENTITY("identity (y = x)"),
    LINEAR("linear (x(t) is t, to within rounding)"),
    QUADRATIC("quadratic (x(t) has no cube, to within rounding)"),
    TRIPLE_ROOT("triple root (one cube root gives t)"),
    CARDANO("Cardano (one real root)"),
    TRIGONOMETRIC("trigonometric (three real roots)"),
    TRIGONOMETRIC_AND_CARDANO(
        "trigonometric and Cardano (three real roots for some x, and else one)");

    public final String description;

    Regime(String description) {
      this.description = description;
    }

    public boolean isCubic() {
      return this != IDENTITY && this != LINEAR && this != QUADRATIC;
    }

    public boolean hasBranch() {
      return this == TRIGONOMETRIC || this == TRIGONOMETRIC_AND_CARDANO;
    }
  }

  public static Algebra of(ExactCubic whole) {
    Regime regime = regime(whole.piece(), whole.x());
    return new Algebra(regime, regime.hasBranch() ? branch(whole.x()) : "none");
  }

  private static Regime regime(CubicPiece curve, Cubic x) {
    if (curve.isIdentity()) {
      return Regime.IDENTITY;
    }
    if (Math.abs(3 * x.cube().doubleValue()) < ROUNDING_RESIDUE) {
      return Math.abs(2 * x.square().doubleValue()) < ROUNDING_RESIDUE
          ? Regime.LINEAR
          : Regime.QUADRATIC;
    }
    int realBranchPoints = x.discriminant().signum();
    if (realBranchPoints <= 0) {
      return realBranchPoints == 0 ? Regime.TRIPLE_ROOT : Regime.CARDANO;
    }
    // The discriminant s is a parabola in x, and on this root's side of its zeros it changes sign
    // at most once.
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
