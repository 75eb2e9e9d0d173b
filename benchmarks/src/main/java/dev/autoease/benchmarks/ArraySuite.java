package dev.autoease.benchmarks;

import static dev.autoease.benchmarks.Markdown.number;

import dev.autoease.benchmarks.ArrayBenchmark.Way;
import org.openjdk.jmh.runner.RunnerException;

/** The array methods against loops over Newton's method and the 201-entry table. */
final class ArraySuite {
  private static final int ROUNDS = 2;
  private static final int USUAL = 1024;
  private static final int SHORT = 16;
  private static final int LONG = 1_000_000;

  private final Scores scores = new Scores();

  private ArraySuite() {}

  static String run() throws RunnerException {
    ArraySuite suite = new ArraySuite();
    for (int round = 0; round < ROUNDS; round++) {
      suite.measure(USUAL);
    }
    suite.measure(SHORT);
    suite.measure(LONG);
    Markdown table =
        new Markdown(
            "Subject", "ns", "x Newton", "x 201 table", "16, x Newton", "1,000,000, x Newton");
    for (Way way : Way.values()) {
      double usual = suite.perElement(way, USUAL);
      table.row(
          way.label,
          number(usual),
          number(suite.perElement(Way.NEWTON, USUAL) / usual),
          number(suite.perElement(Way.LINEAR_TABLE, USUAL) / usual),
          number(suite.perElement(Way.NEWTON, SHORT) / suite.perElement(way, SHORT)),
          number(suite.perElement(Way.NEWTON, LONG) / suite.perElement(way, LONG)));
    }
    return table.toString();
  }

  private void measure(int length) throws RunnerException {
    for (Curve curve : Curve.COMMON) {
      scores.run(
          Scores.steady(ArrayBenchmark.class)
              .param("curve", curve.name())
              .param("length", String.valueOf(length)));
    }
  }

  private double perElement(Way way, int length) {
    return Scores.geometricMean(
            Curve.COMMON, curve -> scores.median("evaluate", way, curve, length))
        / length;
  }
}
