package dev.autoease.processor.read.syntax;

import dev.autoease.processor.curve.CubicPiece;
import dev.autoease.processor.curve.Curve;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Robert Penner's bounces. Each arc is a parabola, and so exactly one quadratic of a path. */
final class Bounces {
  /** In 22nds, the x at which the ball starts, and then each x at which it lands. */
  private static final int[] LANDINGS = {0, 8, 16, 20, 22};

  /** Each arc's control point is twice as far from the floor as the ball rises. */
  private static final double[] CONTROL_YS = {0, 0.5, 0.875, 0.96875};

  private static final int WIDTH = 22;

  private Bounces() {}

  static Curve in() {
    return curve(arcs(true, 0, 1));
  }

  static Curve out() {
    return curve(arcs(false, 0, 1));
  }

  static Curve inOut() {
    return curve(Stream.concat(arcs(true, 0, 2), arcs(false, 1, 2)));
  }

  /** Returns the arcs, shrunk into one of several equal squares along the diagonal. */
  private static Stream<CubicPiece> arcs(boolean reversed, int square, int squares) {
    return IntStream.range(0, CONTROL_YS.length)
        .mapToObj(
            i -> {
              int arc = reversed ? CONTROL_YS.length - 1 - i : i;
              double[] xs = {
                LANDINGS[arc], (LANDINGS[arc] + LANDINGS[arc + 1]) / 2.0, LANDINGS[arc + 1]
              };
              double[] ys = {arc == 0 ? 0 : 1, CONTROL_YS[arc], 1};
              return new CubicPiece(
                  placed(xs, WIDTH, reversed, square, squares),
                  placed(ys, 1, reversed, square, squares));
            });
  }

  private static List<Double> placed(
      double[] values, int size, boolean reversed, int square, int squares) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> reversed ? size - values[values.length - 1 - i] : values[i])
        .mapToObj(value -> (square * size + value) / (squares * size))
        .toList();
  }

  private static Curve curve(Stream<CubicPiece> arcs) {
    List<CubicPiece> pieces = arcs.toList();
    return PathCurve.curve(
        List.copyOf(pieces),
        pieces.stream().map(arc -> new Segment("", true, false, arc.xs(), arc.ys())).toList());
  }
}
