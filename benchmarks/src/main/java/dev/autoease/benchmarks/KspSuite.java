package dev.autoease.benchmarks;

import static dev.autoease.benchmarks.Markdown.number;

import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** What an edit costs under KSP. */
final class KspSuite {
  private static final int ROUNDS = 2;

  private KspSuite() {}

  static String run() throws RunnerException {
    Markdown table =
        new Markdown(
            "40 curves under KSP", "Seconds, classes kept", "Seconds, classes loaded afresh");
    for (String strategy : List.of("ALGEBRAIC", "TABLE")) {
      Scores scores = new Scores();
      for (int round = 0; round < (strategy.equals("TABLE") ? 1 : ROUNDS); round++) {
        for (Release release : Release.given()) {
          scores.run(
              Scores.cold(KspBenchmark.class)
                  .warmupIterations(20)
                  .measurementIterations(5)
                  .param("strategy", strategy)
                  .param("release", release.name())
                  .param("run", runOf(release).name()));
        }
      }
      for (Release release : Release.given()) {
        table.row(
            strategy
                + (release == Release.CURRENT ? ", an unrelated edit" : ", a full run")
                + release.remark(),
            number(
                scores.median(
                        "process", release, runOf(release), strategy, KspBenchmark.Loading.KEPT)
                    / 1e9),
            number(
                scores.median(
                        "process", release, runOf(release), strategy, KspBenchmark.Loading.AFRESH)
                    / 1e9));
      }
    }
    return table.toString();
  }

  /** Any edit has all curves solved again, and a baseline may do that only in a full run. */
  private static KspBenchmark.Run runOf(Release release) {
    return release == Release.CURRENT ? KspBenchmark.Run.UNRELATED_EDIT : KspBenchmark.Run.FULL;
  }
}
