package dev.autoease.processor.solve.search;

import dev.autoease.processor.solve.exact.Anchor;
import dev.autoease.processor.solve.exact.LocalCubic;
import dev.autoease.processor.solve.kernel.AccuracyTarget;
import dev.autoease.processor.solve.kernel.Expr;
import dev.autoease.processor.solve.kernel.Goal;
import dev.autoease.processor.solve.kernel.PolynomialBuilder;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/** A way to get from t + δ to y, or to its slope. */
enum RootToY {
  /** Replaces the cube of t + δ by what x(t) says it is: the shortest chain. */
  REDUCED,
  /** The cubic about t = ½, whose terms cancel least. */
  CENTRED,
  /** y'(t) / x'(t). */
  SLOPE;

  static final String S_COMMENT = "The discriminant up to a factor, in a form that cannot cancel.";
  static final String U_COMMENT = "The distance of t from the inflection, up to a factor.";

  static List<RootToY> of(AccuracyTarget target) {
    return target.goal() == Goal.VALUE ? List.of(REDUCED, CENTRED) : List.of(SLOPE);
  }

  /**
   * Returns the factor between u and t + δ that makes one coefficient 1, which saves a
   * multiplication.
   */
  DD bestGain(AccuracyTarget target) {
    DD square = target.curve().inflection().y().square().abs();
    return this == REDUCED && square.hi() > 1e-3 ? square.sqrt().reciprocal() : DD.ONE;
  }

  /** Returns it, given the input's {@link #distance} and {@code u} with {@code gain·u = t + δ}. */
  Expr result(AccuracyTarget target, Expr distance, Expr u, DD gain) {
    Anchor inflection = target.curve().inflection();

    LocalCubic x = inflection.x();
    LocalCubic y = inflection.y();
    DD second = gain.square();
    if (this == SLOPE) {
      return derivative(y, u, gain, target.curve().frame().gain())
          .named("rise", "y'(t).")
          .over(derivative(x, u, gain, 1).named("run", "x'(t)."));
    }
    if (this == REDUCED) {
      DD ratio = y.cube().divide(x.cube());
      double reach = 1 + Math.abs(inflection.t().hi());
      double linear =
          ifItMatters(target, y.linear().subtract(ratio.multiply(x.linear())), reach)
              .multiply(gain)
              .hi();
      Expr straight =
          Expr.of(ifItMatters(target, y.value(), 1).hi())
              .plus(distance.times(ifItMatters(target, ratio, 2 + Math.abs(x.value().hi())).hi()));
      Expr bend = u.times(ifItMatters(target, y.square(), reach * reach).multiply(second).hi());
      return straight.plus(linear == 0 ? bend.times(u) : u.times(Expr.of(linear).plus(bend)));
    }
    double middle = DD.of(0.5).subtract(inflection.t()).divide(gain).hi();
    LocalCubic about = y.about(gain.multiply(middle));
    Expr t = u.minus(middle).named("t", "Measured from the middle of the curve.");
    return new PolynomialBuilder(t, null, target.scheme())
        .polynomial(
            ifItMatters(target, about.value(), 1).hi(),
            ifItMatters(target, about.linear(), 0.5).multiply(gain).hi(),
            ifItMatters(target, about.square(), 0.25).multiply(second).hi(),
            ifItMatters(target, about.cube(), 0.125).multiply(second).multiply(gain).hi());
  }

  private static Expr derivative(LocalCubic cubic, Expr u, DD gain, double factor) {
    return new PolynomialBuilder(u, null, PolynomialBuilder.Scheme.HORNER)
        .polynomial(
            cubic.linear().hi() * factor,
            cubic.square().multiply(gain).hi() * 2 * factor,
            cubic.cube().multiply(gain.square()).multiply(3.0).hi() * factor);
  }

  /**
   * Returns 0 for a coefficient whose term is far below the error allowed, such as what rounding
   * leaves of one that cancels. That saves its operations.
   *
   * @param reach the most that the coefficient is multiplied by
   */
  private static DD ifItMatters(AccuracyTarget target, DD coefficient, double reach) {
    return Math.abs(coefficient.hi()) * reach < target.allowed() / 100 ? DD.ZERO : coefficient;
  }

  /** Returns the input less the inflection's x, which is q(x) up to a factor. */
  static Expr distance(AccuracyTarget target) {
    LocalCubic x = target.curve().inflection().x();
    // y changes by its scale over about this much of x, and so does a slope by its own size.
    DD stride = target.goal() == Goal.VALUE ? x.linear() : target.curve().branchPoints().spread();
    double steepest = 6 * target.curve().piece().scale() / Math.abs(stride.hi());
    double high = target.arithmetic().round(x.value().hi());
    double low = x.value().subtract(high).hi();
    return Expr.X.minus(high)
        .minus(Math.abs(low) * steepest > target.allowed() / 10 ? low : 0)
        .named("q", "The distance from the inflection of x(t).");
  }
}
