package dev.autoease.processor.testing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Paths to test on. */
public final class Outlines {
  public static final Outline EMPHASIZED =
      Outline.of("0.05,0 0.133333,0.06 0.166666,0.4; 0.208333,0.82 0.25,1 1,1");

  /** One path of each kind, and those that have found a fault. */
  public static final List<Outline> NOTABLE =
      List.of(
          EMPHASIZED,
          Outline.of("0.25,0 0.5,0.5; 0.75,1 1,1"),
          Outline.of("0.9,0.1 1,1"),
          Outline.of("0.5,0.25; 0.5,0.75; 1,1"),
          Outline.of("0,0.3; 0.3,0.3; 0.3,0.6 0.7,0.2 0.7,0.9; 1,0.7; 1,1"),
          Outline.of("0.1,0.8 0.3,0.8 0.4,0; 1,1"),
          Outline.of("0.7,0.1; 0.7000001,0.1 0.7000002,0.9 0.7000003,0.9; 1,1"),
          Outline.of("0.7,0.1; 0.7,0.5 0.7000000000000002,0.2 0.7000000000000002,0.9; 1,1"),
          Outline.of("0,0.2 1e-60,0 1e-60,0.5; 1,1"),
          Outline.of("0.125,0.1; 0.25,0.2 0,0.6 0.5,0.7; 1,1"),
          Outline.of("1.1,0 0.5,1 1,1"),
          Outline.of("0.126,0.382 0.232,1.89 0.49,1.194; 0.666,0.718 0.818,1.001 1,1"),
          Outline.of("0.1,0.3; 0.2,-0.1; 0.21,0.5; 0.2101,0.6; 0.21010001,0.6; 0.5,1.1; 1,1"));

  private Outlines() {}

  /** Returns a seeded path, whose pieces are often narrow, upright at a joint or degenerate. */
  public static Outline random(Random random, int count, boolean rising) {
    double[] xs = joints(random, count);
    double[] ys = rising ? joints(random, count) : random.doubles(count + 1, -0.5, 1.5).toArray();
    ys[0] = 0;
    ys[count] = 1;
    List<List<Double>> pieces = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<Double> piece = new ArrayList<>(List.of(xs[i], ys[i]));
      for (int handles = Math.min(2, random.nextInt(5)); handles > 0; handles--) {
        piece.add(between(random, xs[i], xs[i + 1]));
        piece.add(
            rising || random.nextBoolean()
                ? between(random, ys[i], ys[i + 1])
                : random.nextDouble() * 3 - 1);
      }
      piece.addAll(List.of(xs[i + 1], ys[i + 1]));
      pieces.add(piece);
    }
    return new Outline(pieces);
  }

  private static double[] joints(Random random, int count) {
    double[] joints = random.doubles(count + 1).sorted().toArray();
    joints[0] = 0;
    joints[count] = 1;
    for (int i = 1; i < count; i += 1 + random.nextInt(6)) {
      joints[i] =
          joints[i - 1]
              + (joints[i] - joints[i - 1])
                  * Math.pow(10, -9 * random.nextDouble() * random.nextDouble());
    }
    return joints;
  }

  static double between(Random random, double from, double to) {
    double share =
        switch (random.nextInt(5)) {
          case 0 -> 0;
          case 1 -> Math.pow(10, -12 * random.nextDouble());
          default -> random.nextDouble();
        };
    return random.nextBoolean() ? from + (to - from) * share : to - (to - from) * share;
  }

  /** Returns constants for each kind of curve with pieces, with all that can be asked of it. */
  public static String declarations(String prefix) {
    List<String> texts =
        Stream.concat(
                NOTABLE.stream().map(Outline::path),
                Stream.of(
                    random(new Random(1), 66, false).path(),
                    "steps(25, start)",
                    "step-end",
                    "steps(3, jump-none)",
                    "linear(0.7 -20%, 0.8 -10%, 1.1, 0.7, 0.7, 0.9, 1.1 120%)",
                    "linear(0, 1)"))
            .toList();
    return IntStream.range(0, texts.size())
        .mapToObj(
            i ->
                "@Easing(css = \"%s\", with = {Extra.SLOPE, Extra.BULK}, outside = Outside.%s) public static final DoubleUnaryOperator %s = new Motion_%3$s();\n"
                    .formatted(texts.get(i), i % 2 == 0 ? "EXTRAPOLATE" : "CLAMP", prefix + i))
        .collect(joining());
  }
}
