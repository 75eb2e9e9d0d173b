package dev.autoease.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** The inputs that a benchmark runs through, again and again. */
public enum Inputs {
  SHUFFLED(1024),
  ASCENDING(1024),
  /** Too many for a branch predictor to learn by heart. */
  SHUFFLED_LONG(65_536);

  private final int count;

  Inputs(int count) {
    this.count = count;
  }

  double[] numbers() {
    double[] values = random(count);
    if (this == ASCENDING) {
      Arrays.sort(values);
    }
    return values;
  }

  static double[] random(int count) {
    return new Random(1).doubles(count).toArray();
  }

  static double[] halfFinished(int count) {
    Random random = new Random(2);
    return Arrays.stream(random(count)).map(x -> random.nextBoolean() ? x : Math.rint(x)).toArray();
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
