package dev.autoease.benchmarks;

import static dev.autoease.benchmarks.Markdown.number;

import org.openjdk.jmh.runner.RunnerException;

/** What the processor adds to a run of javac. */
final class BuildSuite {
  private final Markdown table = new Markdown("Build", "Seconds");

  private BuildSuite() {}

  static String run() throws RunnerException {
    BuildSuite suite = new BuildSuite();
    for (Release release : Release.given()) {
      suite.measure("1,000 curves with the processor", "withProcessor", release, 1000, "ALGEBRAIC");
      suite.measure("100 curves with TABLE", "withProcessor", release, 100, "TABLE");
    }
    suite.measure(
        "the generated sources of 1,000 curves alone",
        "generatedAlone",
        Release.CURRENT,
        1000,
        "ALGEBRAIC");
    suite.measure(
        "10,000 curves with the processor", "withProcessor", Release.CURRENT, 10_000, "ALGEBRAIC");
    return suite.table.toString();
  }

  private void measure(String label, String method, Release release, int curves, String strategy)
      throws RunnerException {
    Scores scores = new Scores();
    scores.run(
        Scores.cold(BuildBenchmark.class)
            .exclude(method.equals("withProcessor") ? "generatedAlone" : "withProcessor")
            .param("release", release.name())
            .param("curves", String.valueOf(curves))
            .param("strategy", strategy));
    table.row(
        label + release.remark(), number(scores.median(method, release, curves, strategy) / 1e9));
  }
}
