package dev.autoease.processor.curve;

import java.util.List;
import java.util.function.Function;

/** A stretch of a curve. It holds from {@link #startX} up to, but not at, {@link #endX}. */
public sealed interface Piece permits CubicPiece, Line, Staircase {
  /** Returns the x of each point that defines it. */
  List<Double> xs();

  List<Double> ys();

  default double startX() {
    return xs().get(0);
  }

  default double startY() {
    return ys().get(0);
  }

  default double endX() {
    return xs().get(xs().size() - 1);
  }

  /** Returns the limit from inside, since the next piece may start elsewhere. */
  default double endY() {
    return ys().get(ys().size() - 1);
  }

  Tangents tangents();

  /** Returns what a tolerance is a share of. */
  default double scale() {
    return ys().stream().mapToDouble(Math::abs).reduce(1, Math::max);
  }

  /** Whether its slope changes along it. */
  default boolean isCurved() {
    return false;
  }

  /** Returns its peaks and dips, in order of x. */
  default List<Turn> turns() {
    return List.of();
  }

  /** Returns each x at which it is vertical, or at least the first few. */
  default List<Double> verticals() {
    return tangents().verticals();
  }

  /** Returns the piece of the inverse function. This one must rise throughout. */
  Piece inverse();

  /**
   * Tells the kinds apart. A new kind adds a parameter here, so each caller has to deal with it.
   */
  default <T> T match(
      Function<CubicPiece, T> ifCubic,
      Function<Line, T> ifLine,
      Function<Staircase, T> ifStaircase) {
    if (this instanceof CubicPiece cubic) {
      return ifCubic.apply(cubic);
    }
    return this instanceof Line line ? ifLine.apply(line) : ifStaircase.apply((Staircase) this);
  }
}
