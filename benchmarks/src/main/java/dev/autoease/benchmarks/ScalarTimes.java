package dev.autoease.benchmarks;

import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Times of {@link ScalarBenchmark}, with one set of JVM options. */
record ScalarTimes(List<Curve> curves, Runs runs) {
  /** Goes curve by curve, so that the times in a ratio are taken within seconds of each other. */
  static ScalarTimes measure(
      List<Subject> subjects, List<Curve> curves, int rounds, String... jvmOptions)
      throws RunnerException {
    Runs runs =
        Runs.of(
            rounds,
            scores -> {
              for (Curve curve : curves) {
                scores.run(
                    Scores.steady(ScalarBenchmark.class)
                        .jvmArgsAppend(jvmOptions)
                        .param("curve", curve.name())
                        .param(
                            "subject",
                            Scores.names(
                                subjects.stream().filter(each -> each.accepts(curve)).toList())));
              }
            });
    return new ScalarTimes(curves, runs);
  }

  double time(Subject subject, Curve curve) {
    return runs.median(scores -> time(scores, subject, curve));
  }

  private double time(Scores scores, Subject subject, Curve curve) {
    return scores.median("evaluate", subject, curve);
  }

  double time(Subject subject) {
    return Scores.geometricMean(
        curves.stream().filter(subject::accepts).toList(), curve -> time(subject, curve));
  }

  /** Returns how many times as fast as the peer the subject is, on the curves that both take. */
  String ratio(Subject subject, Subject peer) {
    return runs.spread(
        scores ->
            Scores.geometricMean(
                curves.stream().filter(subject::accepts).filter(peer::accepts).toList(),
                curve -> time(scores, peer, curve) / time(scores, subject, curve)));
  }
}
