package dev.autoease.processor.curve;

import java.util.List;
import java.util.stream.IntStream;

/** A Bézier curve of three or four points, whose x never falls. */
public record CubicPiece(List<Double> xs, List<Double> ys) implements Piece {
  public Cubic x() {
    return Cubic.bezier(xs);
  }

  public Cubic y() {
    return Cubic.bezier(ys);
  }

  public boolean isIdentity() {
    return IntStream.range(0, xs.size()).allMatch(i -> xs.get(i).doubleValue() == ys.get(i));
  }

  /** Whether it runs from (0, 0) to (1, 1), and so is a whole curve. */
  public boolean isWhole() {
    return startX() == 0 && startY() == 0 && endX() == 1 && endY() == 1;
  }

  @Override
  public Tangents tangents() {
    return Tangents.of(this);
  }

  @Override
  public boolean isCurved() {
    return !isIdentity();
  }

  @Override
  public List<Turn> turns() {
    return Turn.of(this);
  }

  @Override
  public CubicPiece inverse() {
    return new CubicPiece(ys, xs);
  }
}
