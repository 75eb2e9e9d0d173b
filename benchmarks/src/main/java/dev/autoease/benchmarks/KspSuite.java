package dev.autoease.benchmarks;

import org.openjdk.jmh.runner.RunnerException;

/** What an edit costs under KSP. */
final class KspSuite {
  private KspSuite() {}

  static String run() throws RunnerException {
    Runs runs =
        Runs.of(
            Runs.COUNT,
            scores -> {
              for (Release release : Release.given()) {
                scores.run(
                    Scores.cold(KspBenchmark.class)
                        .warmupIterations(15)
                        .measurementIterations(5)
                        .param("release", release.name())
                        .param("run", runOf(release).name()));
              }
            });
    Markdown table =
        new Markdown(
            "An unrelated edit under KSP, 40 curves",
            "Seconds",
            "Share of the baseline's full run");
    for (KspBenchmark.Loading loading : KspBenchmark.Loading.values()) {
      table.row(
          loading == KspBenchmark.Loading.KEPT ? "the processor's classes kept" : "loaded afresh",
          runs.spread(scores -> seconds(scores, Release.CURRENT, loading)),
          Release.given().contains(Release.BASELINE)
              ? runs.spread(
                  scores ->
                      seconds(scores, Release.CURRENT, loading)
                          / seconds(scores, Release.BASELINE, loading))
              : "");
    }
    return table.toString();
  }

  private static double seconds(Scores scores, Release release, KspBenchmark.Loading loading) {
    return scores.median("process", release, runOf(release), "ALGEBRAIC", loading) / 1e9;
  }

  /** Any edit has all curves solved again, and a baseline may do that only in a full run. */
  private static KspBenchmark.Run runOf(Release release) {
    return release == Release.CURRENT ? KspBenchmark.Run.UNRELATED_EDIT : KspBenchmark.Run.FULL;
  }
}
