package dev.autoease.benchmarks;

import static dev.autoease.benchmarks.Markdown.number;

import dev.autoease.benchmarks.WideBenchmark.Contender;
import dev.autoease.benchmarks.WideBenchmark.Way;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.runner.RunnerException;

/** Each array path of many curves, on this JDK and another, with and without the vectoriser. */
final class WideSuite {
  /** A case that gains less than this from the vectoriser counts as scalar. */
  private static final double LEAST_GAIN = 1.8;

  private final WideSet set;
  private final Markdown speeds =
      new Markdown(
          "Subject",
          "JDK",
          "x Newton",
          "Slowest tenth, x Newton",
          "x 201 table",
          "x no vectoriser",
          "Scalar cases");
  private final Markdown comparison =
      new Markdown(
          "Subject",
          "JDK",
          "x baseline",
          "Worst curve, x baseline",
          "One value, x baseline",
          "Baseline's scalar cases");
  private final Markdown scalarCases = new Markdown("Subject", "JDK", "Curve", "x no vectoriser");

  private WideSuite(WideSet set) {
    this.set = set;
  }

  static String run() throws IOException, ReflectiveOperationException, RunnerException {
    Path file = Path.of(System.getProperty("curves"));
    WideSuite suite = new WideSuite(WideSet.read(file));
    for (Release release : Release.given()) {
      suite.set.generate(release);
    }
    int curves = suite.set.curves().size();
    for (Path jdk : jdks()) {
      WideTimes vectors = WideTimes.measure(file, curves, jdk, true);
      WideTimes scalars = WideTimes.measure(file, curves, jdk, false);
      Way.OURS.forEach(way -> suite.addRows(way, jdk.getFileName().toString(), vectors, scalars));
    }
    return curves
        + " curves\n\n"
        + suite.speeds
        + (Release.given().size() > 1 ? "\n" + suite.comparison : "")
        + "\n"
        + suite.scalarCases;
  }

  static List<Path> jdks() {
    List<Path> jdks = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"))));
    String other = System.getProperty("other.jdk", "");
    if (!other.isBlank()) {
      jdks.add(Path.of(other));
    }
    return jdks;
  }

  private void addRows(Way way, String jdk, WideTimes vectors, WideTimes scalars) {
    Contender ours = Contender.of(way);
    IntToDoubleFunction overNewton = curve -> vectors.ratio(curve, Contender.of(Way.NEWTON), ours);
    IntToDoubleFunction gain = curve -> vectors.gainOver(scalars, curve, ours);
    speeds.row(
        way.label,
        jdk,
        set.mean(overNewton),
        number(
            Scores.geometricMean(
                each(overNewton).sorted().limit(Math.max(1, set.curves().size() / 10)))),
        set.mean(curve -> vectors.ratio(curve, Contender.of(Way.LINEAR_TABLE), ours)),
        set.mean(gain),
        countScalar(gain));
    for (int curve = 0; curve < set.curves().size(); curve++) {
      if (gain.applyAsDouble(curve) < LEAST_GAIN) {
        scalarCases.row(
            way.label, jdk, set.curves().get(curve).numbers(), number(gain.applyAsDouble(curve)));
      }
    }
    if (Release.given().contains(Release.BASELINE)) {
      Contender baseline = new Contender(way, Release.BASELINE, false);
      Contender oneValue = new Contender(way, Release.CURRENT, true);
      Contender oneOfBaseline = new Contender(way, Release.BASELINE, true);
      IntToDoubleFunction overBaseline = curve -> vectors.ratio(curve, baseline, ours);
      comparison.row(
          way.label,
          jdk,
          set.mean(overBaseline),
          number(each(overBaseline).min().orElseThrow()),
          set.mean(curve -> vectors.ratio(curve, oneOfBaseline, oneValue)),
          countScalar(curve -> vectors.gainOver(scalars, curve, baseline)));
    }
  }

  private DoubleStream each(IntToDoubleFunction figure) {
    return IntStream.range(0, set.curves().size()).mapToDouble(figure);
  }

  private String countScalar(IntToDoubleFunction gain) {
    return String.valueOf(each(gain).filter(each -> each < LEAST_GAIN).count());
  }
}
