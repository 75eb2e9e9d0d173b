package dev.autoease.processor.solve.search;

import dev.autoease.processor.solve.exact.Span;
import dev.autoease.processor.solve.kernel.Expr;
import dev.autoease.processor.solve.kernel.RangeEnd;
import dev.autoease.processor.solve.kernel.Spacing;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/**
 * A function of x in which a curve is smoother than in x itself.
 *
 * @param square the radicand, if the variable is a square root
 * @param centre the value nearest to a singularity, about which powers cancel least
 * @param inputsAt each x at which the variable is about a given value
 */
record FitVariable(
    String description,
    Expr expr,
    @Nullable Expr square,
    double low,
    double high,
    double centre,
    Spacing spacing,
    DoubleFunction<List<DD>> inputsAt) {

  /** Returns the distance from an end, which for a whole curve's start is x itself. */
  static FitVariable plain(Span span, RangeEnd end, double centre, Spacing spacing) {
    return new FitVariable(
        end == RangeEnd.START ? "x" : "the distance to the end",
        end.distance(span, 0).named("v"),
        null,
        0,
        span.width(),
        centre,
        spacing,
        v -> List.of(end.inside(span, v)));
  }

  /**
   * Returns the square root of the distance to a branch point {@code gap} beyond an end.
   *
   * @param reach how far inside that end the variable is used
   * @param singularity the variable's value at the next singularity
   */
  static FitVariable root(Span span, RangeEnd end, double gap, double reach, double singularity) {
    Expr square = end.distance(span, gap).named("gap", "The distance to the nearest branch point.");
    double low = Math.sqrt(gap);
    double high = Math.sqrt(gap + reach);
    return new FitVariable(
        "the square root of the distance to a branch point",
        square.sqrt().named("v"),
        square,
        low,
        high,
        singularity > 0 ? high : low,
        Spacing.beside(singularity),
        v -> List.of(end.inside(span, v == low ? 0 : v == high ? reach : v * v - gap)));
  }

  /** Returns this variable less its centre. */
  FitVariable centred() {
    return new FitVariable(
        description,
        expr.minus(centre).named("z", "Centred, so that the terms below do not cancel."),
        null,
        low - centre,
        high - centre,
        0,
        new Spacing(
            z -> spacing.warp().applyAsDouble(z + centre),
            w -> spacing.unwarp().applyAsDouble(w) - centre),
        z -> inputsAt.apply(z + centre));
  }
}
