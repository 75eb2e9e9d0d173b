package dev.autoease.benchmarks;

import static dev.autoease.benchmarks.Markdown.number;

import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** The array methods against a loop over Newton's method. */
final class ArraySuite {
  private static final int ROUNDS = 2;

  private ArraySuite() {}

  static String run() throws RunnerException {
    Scores scores = new Scores();
    for (int round = 0; round < ROUNDS; round++) {
      for (Curve curve : Curve.COMMON) {
        scores.run(Scores.steady(ArrayBenchmark.class).param("curve", curve.name()));
      }
    }
    Markdown table =
        new Markdown(
            "Elements",
            "Newton, ns",
            "double[], ns",
            "x Newton",
            "float[], ns",
            "x Newton",
            "double[] with -XX:-UseSuperWord, ns");
    for (int length : List.of(16, 1024, 1_000_000)) {
      double newton = perElement(scores, "newton", length);
      double doubles = perElement(scores, "doubles", length);
      double floats = perElement(scores, "floats", length);
      table.row(
          String.format(Locale.ROOT, "%,d", length),
          number(newton),
          number(doubles),
          number(newton / doubles),
          number(floats),
          number(newton / floats),
          number(perElement(scores, "doublesWithoutVectors", length)));
    }
    return table.toString();
  }

  private static double perElement(Scores scores, String method, int length) {
    return Scores.geometricMean(Curve.COMMON, curve -> scores.median(method, curve, length))
        / length;
  }
}
