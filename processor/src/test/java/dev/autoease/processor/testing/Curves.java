package dev.autoease.processor.testing;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Curves to test on. */
public final class Curves {
  public static final Bezier EASE = new Bezier(0.25, 0.1, 0.25, 1);
  public static final Bezier EASE_OUT = new Bezier(0, 0, 0.58, 1);
  public static final Bezier BACK_OUT = new Bezier(0.34, 1.56, 0.64, 1);

  /** One curve of each kind, and those that have found a fault. */
  public static final List<Bezier> NOTABLE =
      List.of(
          EASE,
          EASE_OUT,
          BACK_OUT,
          new Bezier(0.42, 0, 1, 1),
          new Bezier(0.42, 0, 0.58, 1),
          new Bezier(0.68, -0.6, 0.32, 1.6),
          new Bezier(0.36, 0, 0.66, -0.56),
          new Bezier(0.3, 0.3, 0.8, 0.8),
          new Bezier(1.0 / 3, 0, 2.0 / 3, 1),
          new Bezier(0, 0.5, 1.0 / 3, 1),
          new Bezier(0, 0, 0, 1),
          new Bezier(1, 0, 0, 1),
          new Bezier(1, 0, 1, 1),
          new Bezier(1, 2, 0, 1),
          new Bezier(0, 1, 1, 0),
          new Bezier(0, 0.2, 1, 0.5),
          new Bezier(0, 0, 0.2, 1),
          new Bezier(0.7, 0, 1, 1),
          new Bezier(0, 1, 1e-4, 1),
          new Bezier(0.9999, 0, 1, 0.5),
          new Bezier(0.999, 0, 0.001, 1),
          new Bezier(0.5, 0, 0.8333333333, 1),
          new Bezier(0.15, 0, 0.515058, 0.409685),
          new Bezier(0.18, 0.061, 0.54, -1.994),
          new Bezier(0.4, 1e30, 0.6, -1e30),
          new Bezier(2.794704236165972e-4, -1, 2.6755070922532917e-8, 0.9057512447143218),
          new Bezier(0.7600926770366854, 1, 0.875473860970388, 1));

  private Curves() {}

  /** Returns the notable curves, and seeded ones that crowd every boundary between regimes. */
  public static List<Bezier> crowded(long seed, int count) {
    Random random = new Random(seed);
    List<Bezier> curves = new ArrayList<>(NOTABLE);
    for (int i = 0; i < count; i++) {
      double any = random.nextDouble();
      double[] x =
          switch (i % 8) {
            case 0 -> new double[] {any, random.nextDouble()};
            case 1 -> new double[] {tiny(random), tiny(random)}; // A triple root at an end.
            case 2 -> new double[] {1 - tiny(random), tiny(random)}; // One in the middle.
            case 3 -> new double[] {any * 2 / 3, any * 2 / 3 + 1.0 / 3 + signed(random)}; // α = 0.
            case 4 -> new double[] {1.0 / 3 + signed(random), 2.0 / 3 + signed(random)}; // And β.
            case 5 -> new double[] {wIsZero(any) * (1 + signed(random)), any};
            case 6 -> new double[] {tiny(random), any}; // A vertical end.
            default -> new double[] {tiny(random), 1 - tiny(random)}; // Two of them.
          };
      double x1 = Math.max(0, Math.min(x[0], 1));
      double x2 = Math.max(0, Math.min(x[1], 1));
      curves.add(
          random.nextBoolean()
              ? new Bezier(x1, y(random), x2, y(random))
              : new Bezier(1 - x2, y(random), 1 - x1, y(random)));
    }
    return curves;
  }

  /** Returns the x1 at which x'(t) has a double zero. */
  private static double wIsZero(double x2) {
    return (1 + x2 - Math.sqrt((1 + x2) * (1 + x2) - 4 * x2 * x2)) / 2;
  }

  static double tiny(Random random) {
    int decades = List.of(3, 3, 3, 17, 17, 300, 0).get(random.nextInt(7));
    return decades == 0 ? 0 : Math.pow(10, -decades * random.nextDouble());
  }

  private static double signed(Random random) {
    return random.nextBoolean() ? tiny(random) : -tiny(random);
  }

  static double y(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> random.nextInt(3) - 1;
      case 1 -> random.nextInt(2) + signed(random);
      case 2 -> random.nextDouble() * 5 - 2;
      case 3 -> (random.nextDouble() - 0.5) * Math.pow(10, 30 * random.nextDouble());
      default -> random.nextDouble();
    };
  }

  public static void assertIsEase(Loaded generated) {
    assertThat(generated.evaluate(0.3)).isWithin(1e-14).of(EASE.y(0.3));
  }
}
