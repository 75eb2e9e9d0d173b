package dev.autoease.benchmarks;

import static dev.autoease.benchmarks.Markdown.number;

import org.openjdk.jmh.runner.RunnerException;

/** Curves of many pieces against a binary search over a polyline. */
final class PiecesSuite {
  private static final int ROUNDS = 5;

  /** Making a polyline gives the JIT other work first. */
  private static final int WARM_UPS = 20;

  private PiecesSuite() {}

  static String run() throws RunnerException {
    Runs runs =
        Runs.of(
            ROUNDS,
            scores -> scores.run(Scores.steady(PiecesBenchmark.class).warmupIterations(WARM_UPS)));
    Markdown table =
        new Markdown("Curve", "ns", "Polyline's points", "Binary search, ns", "x binary search");
    for (Shape shape : Shape.values()) {
      table.row(
          shape.label,
          number(runs.median(scores -> scores.median("evaluate", shape, true))),
          String.valueOf(shape.polyline().xs().length),
          number(runs.median(scores -> scores.median("evaluate", shape, false))),
          runs.spread(
              scores ->
                  scores.median("evaluate", shape, false)
                      / scores.median("evaluate", shape, true)));
    }
    return table.toString();
  }
}
