package dev.autoease.processor.plan;

import dev.autoease.processor.curve.Anchor;
import dev.autoease.processor.curve.Point;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.numbers.core.DD;

/**
 * The quantity that a rational function stands in for, and how y follows from it.
 *
 * @param growth the power of the variable that it grows like, which the numerator should lead by
 */
record Subject(
    String description, int growth, Function<Point, DD> at, BiFunction<Rational, Powers, Expr> y) {

  /** y itself. */
  static Subject value(Goal goal, int growth) {
    return new Subject(
        "y",
        growth,
        point -> goal.bounds().raw(point.y()),
        (fit, powers) -> goal.bounds().y(fit.times(Expr.of(1), powers)));
  }

  /** (t + δ) / q, which depends on s(x) alone: the trisection. */
  static Subject trisection(Goal goal, Expr distance, Readout readout) {
    Anchor inflection = goal.curve().inflection();
    DD gain = readout.bestGain(goal);
    return new Subject(
        "the trisection",
        0,
        point -> trisectionAt(inflection, point).divide(gain),
        (fit, powers) ->
            readout.y(
                goal, distance, fit.times(distance, powers).named("u", Readout.U_COMMENT), gain));
  }

  /** The chord's slope from the inflection, which is all there is to a point-symmetric curve. */
  static Subject chord(Goal goal, Expr distance) {
    Anchor inflection = goal.curve().inflection();
    Bounds bounds = goal.bounds();
    Expr centre = Expr.of(bounds.raw(inflection.y().value()).hi());
    return new Subject(
        "the slope from the centre of symmetry",
        0,
        point ->
            point
                .offsetFrom(inflection)
                .square()
                .multiply(inflection.y().cube())
                .add(inflection.y().linear())
                .multiply(trisectionAt(inflection, point))
                .multiply(bounds.direction()),
        (fit, powers) -> bounds.y(centre.plus(fit.times(distance, powers))));
  }

  private static DD trisectionAt(Anchor inflection, Point point) {
    DD u = point.offsetFrom(inflection);
    return u.square().multiply(inflection.x().cube()).add(inflection.x().linear()).reciprocal();
  }
}
