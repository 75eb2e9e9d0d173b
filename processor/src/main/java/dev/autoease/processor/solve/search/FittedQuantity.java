package dev.autoease.processor.solve.search;

import dev.autoease.processor.solve.exact.Anchor;
import dev.autoease.processor.solve.exact.LocalCubic;
import dev.autoease.processor.solve.exact.Point;
import dev.autoease.processor.solve.kernel.AccuracyTarget;
import dev.autoease.processor.solve.kernel.Expr;
import dev.autoease.processor.solve.kernel.Goal;
import dev.autoease.processor.solve.kernel.PolynomialBuilder;
import dev.autoease.processor.solve.kernel.Program;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.numbers.core.DD;

/**
 * The quantity that a rational function stands in for, and how the result follows from it.
 *
 * @param growth the power of the variable that it grows like, which the numerator should lead by
 */
record FittedQuantity(
    String description,
    int growth,
    Function<Point, DD> at,
    BiFunction<Rational, PolynomialBuilder, Expr> result) {

  /** The result itself. Where y grows like a power of the variable, its slope levels off. */
  static FittedQuantity result(AccuracyTarget target, int growthOfY) {
    boolean isY = target.goal() == Goal.VALUE;
    return new FittedQuantity(
        isY ? "y" : "the slope",
        isY ? growthOfY : 0,
        target::wanted,
        (fit, powers) -> fit.times(Expr.of(1), powers));
  }

  /** The slope times a root that is 0 at a branch point, which cancels the slope's pole there. */
  static FittedQuantity slopeTimes(AccuracyTarget target, Expr root) {
    Program v = new Program(root);
    return new FittedQuantity(
        "the slope times v",
        1,
        point -> target.wanted(point).multiply(v.unrounded(point.x())),
        (fit, powers) -> fit.top(powers).over(root.times(fit.bottom(powers))));
  }

  /**
   * x'(t) over the root of |s(x)|, which like the trisection depends on s(x) alone. With x'(t) = B
   * + 3Au² and q = Bu + Au³, u is 3q / (x'(t) + 2B). So one fit and one division give the slope,
   * and x'(t) keeps its digits however small it is.
   */
  static FittedQuantity run(AccuracyTarget target, Expr distance, Expr root) {
    LocalCubic x = target.curve().inflection().x();
    LocalCubic y = target.curve().inflection().y();
    double gain = target.curve().frame().gain();
    // The slope is whole + (rest + 2·y.square·u) / x'(t).
    DD whole = y.cube().divide(x.cube());
    double rest = y.linear().subtract(whole.multiply(x.linear())).hi();
    Program v = new Program(root);
    return new FittedQuantity(
        "x'(t) / v",
        0,
        point -> point.run().divide(v.unrounded(point.x())),
        (fit, powers) -> {
          Expr bottom = fit.bottom(powers);
          Expr run = root.times(fit.top(powers)).named("run", "x'(t), times the denominator.");
          Expr d =
              run.plus(bottom.times(2 * x.linear().hi()))
                  .named(
                      "d",
                      "3 q over the distance of t from the inflection, times the denominator.");
          Expr rise =
              d.times(rest * gain).plus(distance.times(6 * y.square().hi() * gain).times(bottom));
          return Expr.of(whole.hi() * gain).plus(rise.times(bottom).over(d.times(run)));
        });
  }

  /** (t + δ) / q, which depends on s(x) alone: the trisection. */
  static FittedQuantity trisection(AccuracyTarget target, Expr distance, RootToY toY) {
    Anchor inflection = target.curve().inflection();
    DD gain = toY.bestGain(target);
    return new FittedQuantity(
        "t",
        0,
        point -> trisectionAt(inflection, point).divide(gain),
        (fit, powers) ->
            toY.result(
                target, distance, fit.times(distance, powers).named("u", RootToY.U_COMMENT), gain));
  }

  /** The chord's slope from the inflection, which is all there is to a point-symmetric curve. */
  static FittedQuantity chord(AccuracyTarget target, Expr distance) {
    Anchor inflection = target.curve().inflection();

    Expr centre = Expr.of(inflection.y().value().hi());
    return new FittedQuantity(
        "y, by its symmetry,",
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
