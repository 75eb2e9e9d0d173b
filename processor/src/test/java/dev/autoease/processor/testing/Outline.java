package dev.autoease.processor.testing;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tests' oracle for a curve of many pieces: absolute points, and bisection on de Casteljau's
 * construction in 120 digits. It shares nothing with the parsers or the solver.
 *
 * @param pieces each as x, y, x, y and so on, with its start
 */
public record Outline(List<List<Double>> pieces) {
  private static final MathContext DIGITS = new MathContext(120);

  /** Reads absolute lines, quadratics and cubics from (0, 0), with a semicolon between each two. */
  public static Outline of(String points) {
    List<List<Double>> pieces = new ArrayList<>();
    List<Double> piece = List.of(0.0, 0.0);
    for (String part : points.split(";", -1)) {
      piece =
          Stream.concat(
                  piece.stream().skip(piece.size() - 2),
                  Stream.of(part.strip().split("[ ,]+", -1)).map(Double::valueOf))
              .toList();
      pieces.add(piece);
    }
    return new Outline(pieces);
  }

  public String path() {
    return pieces.stream()
        .map(
            piece ->
                "LQC".charAt(piece.size() / 2 - 2)
                    + piece.stream().skip(2).map(String::valueOf).collect(joining(" ")))
        .collect(joining(" "));
  }

  public Outline mirrored() {
    return new Outline(
        pieces.stream()
            .map(piece -> IntStream.range(0, piece.size()).mapToObj(i -> piece.get(i ^ 1)).toList())
            .toList());
  }

  public double scale() {
    return pieces.stream()
        .flatMapToDouble(piece -> axis(piece, 1).stream().mapToDouble(y -> y.abs().doubleValue()))
        .reduce(1, Math::max);
  }

  public double y(double x) {
    return x <= 0 ? 0 : x >= 1 ? 1 : at(axis(pieceAt(x), 1), solve(x, 70)).doubleValue();
  }

  /** Returns dy/dx strictly inside a piece. */
  public double slope(double x) {
    BigDecimal t = solve(x, 200);
    return at(differences(axis(pieceAt(x), 1)), t)
        .divide(at(differences(axis(pieceAt(x), 0)), t), DIGITS)
        .doubleValue();
  }

  /**
   * Returns inputs in order: each joint, and some in every piece that crowd its ends and middle.
   */
  public double[] inputs(int perPiece) {
    Random random = new Random(perPiece);
    DoubleStream.Builder xs = DoubleStream.builder();
    for (List<Double> piece : pieces) {
      double from = piece.get(0);
      double to = piece.get(piece.size() - 2);
      xs.add(from).add(Math.nextUp(from)).add(Math.nextDown(to));
      for (int i = 0; i < perPiece / 4; i++) {
        double near = (to - from) * Math.pow(10, -16 * random.nextDouble()) / 2;
        xs.add(from + near)
            .add(to - near)
            .add((from + to) / 2 + near)
            .add(from + (to - from) * random.nextDouble());
      }
    }
    return xs.build().filter(x -> x > 0 && x < 1).sorted().toArray();
  }

  public boolean isJoint(double x) {
    return pieceAt(x).get(0) == x;
  }

  private List<Double> pieceAt(double x) {
    return pieces.stream()
        .filter(piece -> x < piece.get(piece.size() - 2))
        .findFirst()
        .orElseThrow();
  }

  private BigDecimal solve(double x, int steps) {
    List<BigDecimal> xs = axis(pieceAt(x), 0);
    BigDecimal t = BigDecimal.ZERO;
    for (int bit = 1; bit <= steps; bit++) {
      BigDecimal further = t.add(new BigDecimal(Math.scalb(1.0, -bit)), DIGITS);
      t = at(xs, further).compareTo(new BigDecimal(x)) <= 0 ? further : t;
    }
    return t;
  }

  private static List<BigDecimal> axis(List<Double> piece, int axis) {
    return IntStream.range(0, piece.size() / 2)
        .mapToObj(i -> new BigDecimal(piece.get(2 * i + axis)))
        .toList();
  }

  private static List<BigDecimal> differences(List<BigDecimal> points) {
    return IntStream.range(1, points.size())
        .mapToObj(i -> points.get(i).subtract(points.get(i - 1)))
        .toList();
  }

  private static BigDecimal at(List<BigDecimal> points, BigDecimal t) {
    List<BigDecimal> steps = differences(points);
    return steps.isEmpty()
        ? points.get(0)
        : at(
            IntStream.range(0, steps.size())
                .mapToObj(i -> points.get(i).add(steps.get(i).multiply(t), DIGITS))
                .toList(),
            t);
  }
}
