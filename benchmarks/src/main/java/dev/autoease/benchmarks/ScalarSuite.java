package dev.autoease.benchmarks;

import static dev.autoease.benchmarks.Markdown.error;
import static dev.autoease.benchmarks.Markdown.number;
import static dev.autoease.benchmarks.Scores.geometricMean;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Every path and peer, one value at a time. */
final class ScalarSuite {
  private static final int ROUNDS = 3;

  private final Scores scores = new Scores();
  private final Errors errors = new Errors();

  private ScalarSuite() {}

  static String run() throws RunnerException, IOException {
    ScalarSuite suite = new ScalarSuite();
    for (int round = 0; round < ROUNDS; round++) {
      suite.measure(Inputs.SHUFFLED, List.of(Curve.values()));
    }
    suite.measure(Inputs.ASCENDING, Curve.COMMON);
    suite.measure(Inputs.SHUFFLED_LONG, Curve.COMMON);
    Files.writeString(Path.of("target", "time-against-error.svg"), suite.chart());
    return suite.byCurve() + "\n" + suite.summary();
  }

  /** Goes curve by curve, so that the times in a ratio are taken within seconds of each other. */
  private void measure(Inputs inputs, List<Curve> curves) throws RunnerException {
    for (Curve curve : curves) {
      scores.run(
          Scores.steady(ScalarBenchmark.class)
              .param("inputs", inputs.name())
              .param("curve", curve.name())
              .param(
                  "subject",
                  Scores.names(
                      Stream.of(Subject.values()).filter(each -> each.accepts(curve)).toList())));
    }
  }

  private double time(Subject subject, Curve curve, Inputs inputs) {
    return scores.median("evaluate", subject, curve, inputs);
  }

  private double time(Subject subject, List<Curve> curves, Inputs inputs) {
    return geometricMean(accepted(subject, curves), curve -> time(subject, curve, inputs));
  }

  /** Returns how many times as fast as the peer the subject is, on the curves that both take. */
  private String ratio(Subject subject, Subject peer, List<Curve> curves, Inputs inputs) {
    List<Curve> both = accepted(peer, accepted(subject, curves));
    return number(time(peer, both, inputs) / time(subject, both, inputs));
  }

  private static List<Curve> accepted(Subject subject, List<Curve> curves) {
    return curves.stream().filter(subject::accepts).toList();
  }

  private double worstError(Subject subject) {
    return accepted(subject, Curve.COMMON).stream()
        .mapToDouble(curve -> errors.worst(subject, curve))
        .max()
        .orElseThrow();
  }

  private Markdown byCurve() {
    Markdown table = new Markdown("Subject", "Curve", "ns", "Worst error");
    for (Subject subject : Subject.values()) {
      for (Curve curve : accepted(subject, List.of(Curve.values()))) {
        table.row(
            subject.label,
            curve.name(),
            number(time(subject, curve, Inputs.SHUFFLED)),
            subject == Subject.FLOOR ? "" : error(errors.worst(subject, curve)));
      }
    }
    return table;
  }

  private Markdown summary() {
    Markdown table =
        new Markdown(
            "Subject",
            "Worst error",
            "ns",
            "x Newton",
            "x JavaFX",
            "x 201 table",
            "Ascending, x Newton",
            "65,536, x Newton",
            "Triple root, x Newton");
    for (Subject subject : Subject.values()) {
      table.row(
          subject.label,
          subject == Subject.FLOOR ? "" : error(worstError(subject)),
          number(time(subject, Curve.COMMON, Inputs.SHUFFLED)),
          ratio(subject, Subject.NEWTON, Curve.COMMON, Inputs.SHUFFLED),
          ratio(subject, Subject.JAVAFX, Curve.COMMON, Inputs.SHUFFLED),
          ratio(subject, Subject.LINEAR_TABLE, Curve.COMMON, Inputs.SHUFFLED),
          ratio(subject, Subject.NEWTON, Curve.COMMON, Inputs.ASCENDING),
          ratio(subject, Subject.NEWTON, Curve.COMMON, Inputs.SHUFFLED_LONG),
          ratio(subject, Subject.NEWTON, Curve.TRIPLE, Inputs.SHUFFLED));
    }
    return table;
  }

  private String chart() {
    return Chart.svg(
        Stream.of(Subject.values())
            .filter(subject -> subject != Subject.FLOOR)
            .map(
                subject ->
                    new Chart.Mark(
                        subject.label,
                        subject.group != null,
                        worstError(subject),
                        time(subject, Curve.COMMON, Inputs.SHUFFLED)))
            .toList());
  }
}
