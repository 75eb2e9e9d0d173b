package dev.autoease.processor.plan;

import dev.autoease.processor.curve.Anchor;
import dev.autoease.processor.curve.LocalCubic;
import org.apache.commons.numbers.core.DD;

/** A way to get from t + δ to y. */
enum Readout {
  /** Replaces the cube of t + δ by what x(t) says it is: the shortest chain. */
  REDUCED,
  /** The cubic about t = ½, whose terms cancel least. */
  CENTRED;

  /** Returns y, given the input's {@link #distance} and {@code u} with {@code gain·u = t + δ}. */
  Expr y(Goal goal, Expr distance, Expr u, DD gain) {
    Anchor inflection = goal.curve().inflection();
    LocalCubic x = inflection.x();
    LocalCubic y = inflection.y();
    if (this == REDUCED) {
      DD ratio = y.cube().divide(x.cube());
      double linear = ratio.multiply(x.linear()).subtract(y.linear()).multiply(gain).hi();
      double square = y.square().negate().multiply(gain.square()).hi();
      Expr straight = Expr.of(goal.bounds().rest(y.value()).hi()).plus(distance.times(-ratio.hi()));
      return goal.bounds().fromRest(straight.plus(u.times(Expr.of(linear).plus(u.times(square)))));
    }
    double middle = DD.of(0.5).subtract(inflection.t()).divide(gain).hi();
    LocalCubic about = y.about(gain.multiply(middle));
    Expr t = u.minus(middle).named("t", "Measured from the middle of the curve.");
    return goal.bounds()
        .fromRest(
            new Powers(t, null)
                .polynomial(
                    goal.bounds().rest(about.value()).hi(),
                    -about.linear().multiply(gain).hi(),
                    -about.square().multiply(gain.square()).hi(),
                    -about.cube().multiply(gain.square()).multiply(gain).hi()));
  }

  /** Returns the input less the inflection's x, which is q(x) up to a factor. */
  static Expr distance(Goal goal) {
    LocalCubic x = goal.curve().inflection().x();
    double steepest = 6 * goal.curve().curve().scale() / Math.abs(x.linear().hi());
    boolean lowPartMatters = Math.abs(x.value().lo()) * steepest > goal.allowed() / 20;
    return Expr.X.minus(x.value().hi())
        .minus(lowPartMatters ? x.value().lo() : 0)
        .named("q", "q(x), up to a factor: the distance from the inflection of x(t).");
  }
}
