package dev.autoease.processor.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded curves of every kind, tame and wild. All are valid. */
public record Draws(Random random) {
  public Oracle curve() {
    return switch (random.nextInt(20)) {
      case 0 ->
          new Steps(
              2 + (int) Math.pow(999_990, random.nextDouble()),
              pick("start", "end", "both", "none"));
      case 1, 2, 3, 4 -> stops();
      case 5, 6 ->
          Outlines.random(
              random, 2 + random.nextInt(random.nextInt(40) == 0 ? 70 : 5), random.nextBoolean());
      case 7, 8, 9, 10 -> wildPath();
      default -> cubic();
    };
  }

  public double tolerance() {
    return random.nextBoolean()
        ? pick(1e-14, 1e-14, 1e-7, 1e-6, 1e-3, 1e-2)
        : Math.pow(10, -2.001 - 11.998 * random.nextDouble());
  }

  private Outline cubic() {
    List<Bezier> crowded = Curves.crowded(random.nextLong(), 8);
    Bezier xs =
        random.nextBoolean()
            ? crowded.get(crowded.size() - 1 - random.nextInt(8))
            : new Bezier(round(), 0, round(), 0);
    double[] ys =
        switch (random.nextInt(5)) {
          case 0 -> new double[] {Curves.y(random), Curves.y(random)};
          case 1 -> levelInside();
          case 2 -> new double[] {random.nextInt(3) / 2.0, random.nextInt(3) / 2.0};
          case 3 -> new double[] {round() * 3 - 1, round() * 3 - 1};
          default -> new double[] {round(), round()};
        };
    return new Outline(List.of(List.of(0.0, 0.0, xs.x1(), ys[0], xs.x2(), ys[1], 1.0, 1.0)));
  }

  /** Returns y1 and y2 of a rising cubic that is level at its inflection, or all but level. */
  private double[] levelInside() {
    double t = random.nextBoolean() ? 0.5 : random.nextDouble();
    double slack = random.nextBoolean() && t == 0.5 ? 0 : Math.pow(10, -14 * random.nextDouble());
    double norm = 1 - 3 * t + 3 * t * t;
    return new double[] {
      t * t / norm * (1 - slack) + slack / 3,
      1 - ((1 - t) * (1 - t) / norm * (1 - slack) + slack / 3)
    };
  }

  /** Returns a path with jumps, pieces that are nearly level, and humps of any height. */
  private Outline wildPath() {
    boolean rising = random.nextBoolean();
    double height = rising ? 1 : Math.pow(10, pick(0, 1, 3, 3, 29) * random.nextDouble());
    List<List<Double>> pieces = new ArrayList<>();
    double x = 0;
    double y = 0;
    for (int left = 1 + random.nextInt(4); left >= 0; left--) {
      double nextX = left == 0 ? 1 : further(x);
      double nextY =
          left == 0
              ? 1
              : rising ? further(y) : random.nextInt(5) == 0 ? y : height * (3 * round() - 1);
      List<Double> piece = new ArrayList<>(List.of(x, y));
      int handles = nextX == x ? 0 : Math.min(2, random.nextInt(4));
      double[] shares = rising && handles == 2 && random.nextInt(3) == 0 ? levelInside() : null;
      for (int i = 0; i < handles; i++) {
        piece.add(Outlines.between(random, x, nextX));
        piece.add(
            shares != null
                ? y + (nextY - y) * shares[i]
                : rising || random.nextBoolean()
                    ? Outlines.between(random, y, nextY)
                    : height * (3 * round() - 1));
      }
      piece.addAll(List.of(nextX, nextY));
      if (nextX != x || nextY != y) {
        pieces.add(piece);
      }
      x = nextX;
      y = nextY;
    }
    return new Outline(pieces);
  }

  private double further(double from) {
    return switch (random.nextInt(12)) {
      case 0 -> from;
      case 1 -> 1;
      case 2, 3 -> from + (1 - from) * Math.pow(10, -16 * random.nextDouble());
      case 4 -> 1 - (1 - from) * Math.pow(10, -16 * random.nextDouble());
      default -> from + (1 - from) * round();
    };
  }

  private Stops stops() {
    int count = 2 + random.nextInt(random.nextInt(10) == 0 ? 100 : 6);
    double reach = pick(0.0, 0.0, 0.5, -0.3, 100.0);
    List<Double> xs =
        new ArrayList<>(random.doubles(count, -reach, 1 + reach).sorted().boxed().toList());
    if (reach == 0) {
      xs.set(0, 0.0);
      xs.set(count - 1, 1.0);
    }
    boolean rising = random.nextBoolean();
    double height = Math.pow(10, pick(0, 0, 3, 12) * random.nextDouble());
    List<Double> ys = new ArrayList<>(List.of(random.nextBoolean() ? 0 : height * (round() - 0.5)));
    for (int i = 1; i < count; i++) {
      if (random.nextInt(8) == 0) {
        xs.set(i, xs.get(i - 1) + (xs.get(i) - xs.get(i - 1)) * pick(0.0, 1e-3, 1e-9));
      }
      double rise =
          height
              * (random.nextInt(3) == 0 ? Math.pow(10, -12 * random.nextDouble()) : round())
              / count;
      ys.add(ys.get(i - 1) + (rising || random.nextBoolean() ? rise : -rise));
    }
    return new Stops(xs, ys);
  }

  /** Returns a number from 0 to 1 with as few digits as people write. */
  private double round() {
    int parts = pick(10, 100, 1000);
    return (double) random.nextInt(parts + 1) / parts;
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
