package dev.autoease.processor.solve.closedform;

import dev.autoease.processor.solve.check.AccuracyTarget;
import dev.autoease.processor.solve.exact.Anchor;
import dev.autoease.processor.solve.exact.Point;
import dev.autoease.processor.solve.fit.Rational;
import dev.autoease.processor.solve.graph.Expr;
import dev.autoease.processor.solve.graph.PolynomialBuilder;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.numbers.core.DD;

/**
 * The quantity that a rational function stands in for, and how y follows from it.
 *
 * @param growth the power of the variable that it grows like, which the numerator should lead by
 */
record FittedQuantity(
    String description,
    int growth,
    Function<Point, DD> at,
    BiFunction<Rational, PolynomialBuilder, Expr> y) {

  /** y itself. */
  static FittedQuantity value(int growth) {
    return new FittedQuantity(
        "y", growth, Point::y, (fit, powers) -> fit.times(Expr.of(1), powers));
  }

  /** (t + δ) / q, which depends on s(x) alone: the trisection. */
  static FittedQuantity trisection(AccuracyTarget target, Expr distance, RootToY toY) {
    Anchor inflection = target.curve().inflection();
    DD gain = toY.bestGain(target);
    return new FittedQuantity(
        "the trisection",
        0,
        point -> trisectionAt(inflection, point).divide(gain),
        (fit, powers) ->
            toY.y(
                target, distance, fit.times(distance, powers).named("u", RootToY.U_COMMENT), gain));
  }

  /** The chord's slope from the inflection, which is all there is to a point-symmetric curve. */
  static FittedQuantity chord(AccuracyTarget target, Expr distance) {
    Anchor inflection = target.curve().inflection();

    Expr centre = Expr.of(inflection.y().value().hi());
    return new FittedQuantity(
        "the slope from the centre of symmetry",
        0,
        point ->
            point
                .offsetFrom(inflection)
                .square()
                .multiply(inflection.y().cube())
                .add(inflection.y().linear())
                .multiply(trisectionAt(inflection, point)),
        (fit, powers) -> centre.plus(fit.times(distance, powers)));
  }

  private static DD trisectionAt(Anchor inflection, Point point) {
    DD u = point.offsetFrom(inflection);
    return u.square().multiply(inflection.x().cube()).add(inflection.x().linear()).reciprocal();
  }
}
