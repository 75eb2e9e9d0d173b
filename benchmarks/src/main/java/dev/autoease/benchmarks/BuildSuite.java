package dev.autoease.benchmarks;

import static dev.autoease.benchmarks.Markdown.number;

import org.openjdk.jmh.runner.RunnerException;

/** What the processor adds to a build. */
final class BuildSuite {

  private BuildSuite() {}

  static String run() throws RunnerException {
    Scores scores = new Scores();
    scores.run(Scores.cold(BuildBenchmark.class).exclude("generatedAlone"));
    scores.run(Scores.cold(BuildBenchmark.class).exclude("withProcessor"));
    scores.run(
        Scores.cold(BuildBenchmark.class).exclude("generatedAlone").param("curves", "10000"));
    scores.run(
        Scores.cold(BuildBenchmark.class)
            .exclude("generatedAlone")
            .param("curves", "100")
            .param("strategy", "TABLE"));
    Markdown table = new Markdown("Build", "Seconds");
    table.row(
        "the generated sources of 1,000 curves alone",
        number(scores.median("generatedAlone", 1000, "ALGEBRAIC") / 1e9));
    table.row(
        "1,000 curves with the processor",
        number(scores.median("withProcessor", 1000, "ALGEBRAIC") / 1e9));
    table.row(
        "10,000 curves with the processor",
        number(scores.median("withProcessor", 10_000, "ALGEBRAIC") / 1e9));
    table.row("100 curves with TABLE", number(scores.median("withProcessor", 100, "TABLE") / 1e9));
    return table.toString();
  }
}
