package dev.autoease.processor.solve;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Piece;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds an input's piece with no loop. Even cells give the first piece that it can be in, and a
 * bounded number of comparisons, usually one, passes the joints within the cell.
 */
public record PieceIndex(Curve curve, int cells) {
  /** With this many cells for each piece, few inputs are past a joint in their cell. */
  private static final int CELLS_PER_PIECE = 8;

  private static final int MOST_CELLS = 4096;

  public static PieceIndex of(Curve curve) {
    int wanted = Integer.highestOneBit(2 * CELLS_PER_PIECE * curve.pieces().size() - 1);
    PieceIndex index = new PieceIndex(curve, Math.min(MOST_CELLS, wanted));
    while (index.cells < MOST_CELLS && index.mostJoints() > 1) {
      index = new PieceIndex(curve, 2 * index.cells);
    }
    return index;
  }

  /** Returns where each piece starts, and then where the last one ends. */
  public List<Double> starts() {
    return Stream.concat(curve.pieces().stream().map(Piece::startX), Stream.of(curve.endX()))
        .toList();
  }

  /** An input's cell is its distance from the curve's start times this, rounded down. */
  public double scale() {
    return cells / (curve.endX() - curve.startX());
  }

  /** From 0 to 1 the scale is a power of two, so a float gets the cell that its double would. */
  public boolean takesFloats() {
    return curve.startX() == 0 && curve.endX() == 1;
  }

  /** Returns the steps of the binary search among a cell's joints after its first. */
  public List<Integer> strides() {
    return Stream.iterate(
            Integer.highestOneBit(mostJoints() - 1), step -> step > 0, step -> step / 2)
        .toList();
  }

  /** Returns the most joints in one cell, by the very arithmetic that is printed. */
  private int mostJoints() {
    int[] joints = new int[cells + 1];
    curve.pieces().stream()
        .skip(1)
        .forEach(piece -> joints[(int) ((piece.startX() - curve.startX()) * scale())]++);
    return Arrays.stream(joints).max().orElseThrow();
  }
}
