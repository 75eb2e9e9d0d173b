package dev.autoease.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.Random;

/** The inputs that a benchmark runs through, again and again. */
final class Inputs {
  private Inputs() {}

  static double[] random(int count) {
    return new Random(1).doubles(count).toArray();
  }

  /** Returns a cubic's four coordinates, as an annotation's values. */
  static String randomCurve(Random random) {
    return random
        .doubles(4)
        .mapToObj(each -> String.format(Locale.ROOT, "%.3f", each))
        .collect(joining(", "));
  }

  static float[] narrow(double[] values) {
    float[] narrow = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      narrow[i] = (float) values[i];
    }
    return narrow;
  }
}
