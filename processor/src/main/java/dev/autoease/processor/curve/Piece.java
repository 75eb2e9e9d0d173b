package dev.autoease.processor.curve;

import java.util.List;

/** A stretch of a curve. It holds from {@link #startX} up to, but not at, {@link #endX}. */
public sealed interface Piece permits CubicPiece, Line, Staircase {
  double startX();

  double startY();

  double endX();

  /** Returns the limit from inside, since the next piece may start elsewhere. */
  double endY();

  double startSlope();

  double endSlope();

  /** Returns its peaks and dips, in order of x. */
  default List<Turn> turns() {
    return List.of();
  }

  /** Returns each x at which it is vertical, or at least the first few. */
  default List<Double> verticals() {
    return List.of();
  }

  /** Returns the piece of the inverse function. This one must rise throughout. */
  Piece inverse();
}
