package dev.autoease.benchmarks;

import static dev.autoease.benchmarks.Markdown.error;
import static dev.autoease.benchmarks.Markdown.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Every path and peer, one value at a time. */
record ScalarSuite(ScalarTimes times, Errors errors) {

  static String run() throws RunnerException, IOException {
    ScalarSuite suite =
        new ScalarSuite(
            ScalarTimes.measure(List.of(Subject.values()), Curve.COMMON, Runs.COUNT), new Errors());
    Files.writeString(Path.of("target", "time-against-error.svg"), suite.chart());
    return suite.byCurve() + "\n" + suite.summary();
  }

  private double worstError(Subject subject) {
    return Curve.COMMON.stream()
        .filter(subject::accepts)
        .mapToDouble(curve -> errors.worst(subject, curve))
        .max()
        .orElseThrow();
  }

  private Markdown byCurve() {
    Markdown table = new Markdown("Subject", "Curve", "ns", "Worst error");
    for (Subject subject : Subject.values()) {
      for (Curve curve : Curve.COMMON.stream().filter(subject::accepts).toList()) {
        table.row(
            subject.label,
            curve.name(),
            number(times.time(subject, curve)),
            subject == Subject.FLOOR ? "" : error(errors.worst(subject, curve)));
      }
    }
    return table;
  }

  private Markdown summary() {
    Markdown table =
        new Markdown(
            "Subject", "Worst error", "ns", "x Newton", "x JavaFX", "x Compose", "x 201 table");
    for (Subject subject : Subject.values()) {
      table.row(
          subject.label,
          subject == Subject.FLOOR ? "" : error(worstError(subject)),
          number(times.time(subject)),
          times.ratio(subject, Subject.NEWTON),
          times.ratio(subject, Subject.JAVAFX),
          times.ratio(subject, Subject.COMPOSE),
          times.ratio(subject, Subject.LINEAR_TABLE));
    }
    return table;
  }

  private String chart() {
    // The two at 1e-6 would sit under the labels of their float overloads.
    Set<Subject> hidden = Set.of(Subject.FLOOR, Subject.CLOSED_FORM_MICRO, Subject.TABLE_MICRO);
    return Chart.svg(
        Stream.of(Subject.values())
            .filter(subject -> !hidden.contains(subject))
            .map(
                subject ->
                    new Chart.Mark(
                        subject.label,
                        subject.group != null,
                        worstError(subject),
                        times.time(subject)))
            .toList());
  }
}
