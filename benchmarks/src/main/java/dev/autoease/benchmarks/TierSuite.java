package dev.autoease.benchmarks;

import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Code that is called sixty times a second may never reach C2, or any compiler. */
final class TierSuite {
  private static final List<Subject> OURS =
      List.of(Subject.CLOSED_FORM, Subject.CLOSED_FORM_FLOAT, Subject.TABLE_FLOAT);
  private static final List<Subject> PEERS =
      List.of(Subject.NEWTON, Subject.JAVAFX, Subject.COMPOSE);

  private TierSuite() {}

  static String run() throws RunnerException {
    Markdown table =
        new Markdown("JVM option", "Subject", "ns", "x Newton", "x JavaFX", "x Compose");
    for (String option : List.of("-XX:TieredStopAtLevel=1", "-Xint")) {
      ScalarTimes times =
          ScalarTimes.measure(
              Stream.concat(OURS.stream(), PEERS.stream()).toList(),
              Curve.COMMON,
              Runs.COUNT,
              option);
      for (Subject subject : OURS) {
        table.row(
            Stream.concat(
                    Stream.of(option, subject.label, Markdown.number(times.time(subject))),
                    PEERS.stream().map(peer -> times.ratio(subject, peer)))
                .toArray(String[]::new));
      }
    }
    return table.toString();
  }
}
