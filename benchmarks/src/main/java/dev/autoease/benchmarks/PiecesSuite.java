package dev.autoease.benchmarks;

import static dev.autoease.benchmarks.Markdown.number;

import org.openjdk.jmh.runner.RunnerException;

/** Curves of many pieces against a binary search over a polyline. */
final class PiecesSuite {
  private static final int ROUNDS = 5;

  /** Making a polyline gives the JIT other work first. */
  private static final int WARM_UPS = 15;

  private PiecesSuite() {}

  static String run() throws RunnerException {
    Scores scores = new Scores();
    for (int round = 0; round < ROUNDS; round++) {
      scores.run(Scores.steady(PiecesBenchmark.class).warmupIterations(WARM_UPS));
    }
    Markdown table =
        new Markdown("Curve", "ns", "Polyline's points", "Binary search, ns", "x binary search");
    for (Shape shape : Shape.values()) {
      double ours = scores.median("evaluate", shape, true);
      double search = scores.median("evaluate", shape, false);
      table.row(
          shape.label,
          number(ours),
          String.valueOf(shape.polyline().xs().length),
          number(search),
          number(search / ours));
    }
    return table.toString();
  }
}
