package dev.autoease.benchmarks;

import dev.autoease.benchmarks.ArrayBenchmark.Variant;
import dev.autoease.benchmarks.ArrayBenchmark.Way;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/**
 * The array methods against loops over Newton's method and the 201-entry table, and against
 * themselves.
 */
final class ArraySuite {
  private static final List<Way> ALL = List.of(Way.values());

  /** What is set for one measurement, beside the way and the curve. */
  private record Setting(Release release, Variant variant, int length) {
    static final Setting USUAL = new Setting(Release.CURRENT, Variant.USUAL, 1024);
    static final Setting BASELINE = new Setting(Release.BASELINE, Variant.USUAL, 1024);
    static final Setting FINISHED = new Setting(Release.CURRENT, Variant.FINISHED, 1024);
    static final Setting SHORT = new Setting(Release.CURRENT, Variant.USUAL, 16);
    static final Setting LONG = new Setting(Release.CURRENT, Variant.USUAL, 1_000_000);

    void measure(Scores scores, Curve curve, List<Way> ways) throws RunnerException {
      scores.run(
          Scores.steady(ArrayBenchmark.class)
              .param("curve", curve.name())
              .param("way", Scores.names(ways))
              .param("release", release.name())
              .param("variant", variant.name())
              .param("length", String.valueOf(length)));
    }

    double perElement(Scores scores, Way way) {
      return Scores.geometricMean(
              Curve.COMMON,
              curve -> scores.median("evaluate", way, curve, release, variant, length))
          / length;
    }
  }

  private ArraySuite() {}

  static String run() throws RunnerException {
    boolean compares = Release.given().contains(Release.BASELINE);
    Runs runs =
        Runs.of(
            Runs.COUNT,
            scores -> {
              for (Curve curve : Curve.COMMON) {
                Setting.USUAL.measure(scores, curve, ALL);
                for (Setting setting :
                    compares
                        ? List.of(Setting.BASELINE, Setting.FINISHED)
                        : List.of(Setting.FINISHED)) {
                  setting.measure(scores, curve, Way.OURS);
                }
              }
            });
    Markdown table =
        new Markdown(
            "Subject", "ns", "x Newton", "x 201 table", "Time of half finished", "x baseline");
    for (Way way : ALL) {
      boolean ours = Way.OURS.contains(way);
      table.row(
          way.label,
          runs.spread(scores -> Setting.USUAL.perElement(scores, way)),
          ratio(runs, Setting.USUAL, Way.NEWTON, Setting.USUAL, way),
          ratio(runs, Setting.USUAL, Way.LINEAR_TABLE, Setting.USUAL, way),
          ours ? ratio(runs, Setting.FINISHED, way, Setting.USUAL, way) : "",
          ours && compares ? ratio(runs, Setting.BASELINE, way, Setting.USUAL, way) : "");
    }
    return table.toString();
  }

  static String otherLengths() throws RunnerException {
    List<Way> ways = Stream.concat(Way.OURS.stream(), Stream.of(Way.NEWTON)).toList();
    Runs runs =
        Runs.of(
            Runs.COUNT,
            scores -> {
              for (Curve curve : Curve.COMMON) {
                Setting.SHORT.measure(scores, curve, ways);
                Setting.LONG.measure(scores, curve, ways);
              }
            });
    Markdown table = new Markdown("Subject", "16, x Newton", "1,000,000, x Newton");
    for (Way way : Way.OURS) {
      table.row(
          way.label,
          ratio(runs, Setting.SHORT, Way.NEWTON, Setting.SHORT, way),
          ratio(runs, Setting.LONG, Way.NEWTON, Setting.LONG, way));
    }
    return table.toString();
  }

  /** Returns the first time over the second. */
  private static String ratio(
      Runs runs, Setting first, Way firstWay, Setting second, Way secondWay) {
    return runs.spread(
        scores -> first.perElement(scores, firstWay) / second.perElement(scores, secondWay));
  }
}
