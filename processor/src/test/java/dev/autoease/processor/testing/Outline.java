package dev.autoease.processor.testing;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The tests' oracle for a curve of many pieces: absolute points, and bisection on de Casteljau's
 * construction in fixed point. It shares nothing with the parsers or the solver.
 *
 * @param pieces each as x, y, x, y and so on, with its start
 */
public record Outline(List<List<Double>> pieces) implements Oracle {
  /** Enough that every double is exact, with 200 bits to spare below the least. */
  private static final int BITS = 1300;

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

  @Override
  public String member() {
    List<Double> first = pieces.get(0);
    return pieces.size() == 1 && first.size() == 8 && first.get(2) <= 1 && first.get(4) >= 0
        ? "value = " + new Bezier(first.get(2), first.get(3), first.get(4), first.get(5)).value()
        : "path = \"" + path() + "\"";
  }

  @Override
  public double scale() {
    return pieces.stream()
        .flatMapToDouble(piece -> axis(piece, 1))
        .map(Math::abs)
        .reduce(1, Math::max);
  }

  @Override
  public double y(double x) {
    return x <= 0
        ? 0
        : x >= 1
            ? 1
            : quotient(at(fixed(pieceAt(x), 1), solve(x, 70), 70), BigInteger.ONE.shiftLeft(BITS));
  }

  /**
   * The tangent runs to the nearest point that differs from the end. From an upright one it is
   * level.
   */
  @Override
  public double beyond(double x) {
    int end = x < 0 ? 0 : 1;
    List<List<Double>> points = Lists.partition(pieces.stream().flatMap(List::stream).toList(), 2);
    List<Double> next =
        (end == 0 ? points : Lists.reverse(points))
            .stream()
                .filter(point -> point.get(0) != end || point.get(1) != end)
                .findFirst()
                .orElseThrow();
    BigInteger run = fixed(next.get(0)).subtract(fixed(end));
    double slope = run.signum() == 0 ? 0 : quotient(fixed(next.get(1)).subtract(fixed(end)), run);
    return Double.isFinite(slope) ? end + slope * (x - end) : Double.NaN;
  }

  @Override
  public double slope(double x) {
    int steps = 200 - Math.getExponent(x);
    BigInteger t = solve(x, steps);
    BigInteger run = at(differences(fixed(pieceAt(x), 0)), t, steps);
    // Where t is exact, a vertical tangent leaves no run at all.
    return isJoint(x) || run.signum() == 0
        ? Double.NaN
        : quotient(at(differences(fixed(pieceAt(x), 1)), t, steps), run);
  }

  @Override
  public boolean isMonotonic() {
    return pieces.stream()
        .map(piece -> differences(fixed(piece, 1)))
        .allMatch(
            rise -> {
              BigInteger first = rise.get(0);
              BigInteger last = rise.get(rise.size() - 1);
              BigInteger middle = rise.get(rise.size() / 2);
              return first.signum() >= 0
                  && last.signum() >= 0
                  && (middle.signum() >= 0 || middle.pow(2).compareTo(first.multiply(last)) <= 0);
            });
  }

  @Override
  public Optional<DoubleUnaryOperator> inverse() {
    boolean rises =
        pieces.stream()
            .allMatch(
                piece ->
                    piece.get(piece.size() - 1) - piece.get(1) >= 1e-100
                        || piece.get(piece.size() - 2).equals(piece.get(0)));
    return isMonotonic() && rises ? Optional.of(mirrored()::y) : Optional.empty();
  }

  /** Returns each joint, each x at which x or y has its inflection, and each turn. */
  @Override
  public DoubleStream landmarks() {
    return pieces.stream()
        .flatMapToDouble(
            piece -> {
              DoubleStream inflections =
                  IntStream.range(0, piece.size() == 8 ? 2 : 0)
                      .mapToObj(axis -> axis(piece, axis).toArray())
                      .mapToDouble(
                          p -> (2 * p[1] - p[0] - p[2]) / (p[3] - p[0] + 3 * (p[1] - p[2])));
              DoubleStream places =
                  DoubleStream.concat(inflections, turns(piece))
                      .filter(t -> t > 0 && t < 1)
                      .map(
                          t ->
                              quotient(
                                  at(
                                      fixed(piece, 0),
                                      BigInteger.valueOf((long) Math.scalb(t, 60)),
                                      60),
                                  BigInteger.ONE.shiftLeft(BITS)));
              return DoubleStream.concat(DoubleStream.of(piece.get(0)), places);
            });
  }

  /**
   * Returns the t of each turn that shows as a change of direction from one sixteenth to the next.
   */
  private static DoubleStream turns(List<Double> piece) {
    List<BigInteger> rise = differences(fixed(piece, 1));
    LongToIntFunction direction = t -> at(rise, BigInteger.valueOf(t), 60).signum();
    return LongStream.range(0, 16)
        .map(part -> part << 56)
        .filter(from -> direction.applyAsInt(from) * direction.applyAsInt(from + (1L << 56)) < 0)
        .mapToDouble(
            from -> {
              long t = from;
              for (long bit = 1L << 55; bit > 0; bit /= 2) {
                t += direction.applyAsInt(t + bit) == direction.applyAsInt(from) ? bit : 0;
              }
              return Math.scalb((double) t, -60);
            });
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

  /** Returns t, with {@code steps} bits after the point. */
  private BigInteger solve(double x, int steps) {
    List<BigInteger> xs = fixed(pieceAt(x), 0);
    BigInteger wanted = fixed(x);
    BigInteger t = BigInteger.ZERO;
    for (int bit = steps - 1; bit >= 0; bit--) {
      t = at(xs, t.setBit(bit), steps).compareTo(wanted) <= 0 ? t.setBit(bit) : t;
    }
    return t;
  }

  private static DoubleStream axis(List<Double> piece, int axis) {
    return IntStream.range(0, piece.size() / 2).mapToDouble(i -> piece.get(2 * i + axis));
  }

  private static List<BigInteger> fixed(List<Double> piece, int axis) {
    return axis(piece, axis).mapToObj(Outline::fixed).toList();
  }

  private static BigInteger fixed(double value) {
    int exponent = Math.getExponent(value) - 52;
    return BigInteger.valueOf((long) Math.scalb(value, -exponent)).shiftLeft(BITS + exponent);
  }

  private static double quotient(BigInteger top, BigInteger bottom) {
    int shift = 80 + bottom.bitLength() - top.bitLength();
    return Math.scalb(top.shiftLeft(shift).divide(bottom).doubleValue(), -shift);
  }

  private static List<BigInteger> differences(List<BigInteger> points) {
    return IntStream.range(1, points.size())
        .mapToObj(i -> points.get(i).subtract(points.get(i - 1)))
        .toList();
  }

  private static BigInteger at(List<BigInteger> points, BigInteger t, int bitsOfT) {
    BigInteger[] row = points.toArray(BigInteger[]::new);
    for (int count = row.length - 1; count > 0; count--) {
      for (int i = 0; i < count; i++) {
        row[i] = row[i].add(row[i + 1].subtract(row[i]).multiply(t).shiftRight(bitsOfT));
      }
    }
    return row[0];
  }
}
