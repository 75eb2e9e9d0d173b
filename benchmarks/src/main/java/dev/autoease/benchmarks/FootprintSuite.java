package dev.autoease.benchmarks;

import static dev.autoease.benchmarks.Markdown.number;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** What each path costs before it is hot: its class files, and its first call. */
final class FootprintSuite {
  private static final int FORKS = 3;

  private FootprintSuite() {}

  static String run() throws RunnerException {
    Map<String, Ours> paths = new LinkedHashMap<>();
    paths.put("closed form", Ours.EXACT);
    paths.put("TABLE, 1e-14", Ours.TABLE_EXACT);
    paths.put("TABLE, 1e-6", Ours.TABLE_MICRO);
    paths.put("closed form with BULK, 1,024 elements", Ours.BULK);
    Markdown table = new Markdown("Path", "Class files, KB", "First call, ms");
    for (Map.Entry<String, Ours> path : paths.entrySet()) {
      Ours way = path.getValue();
      Scores scores = new Scores();
      scores.run(
          Scores.cold(FirstCallBenchmark.class)
              .forks(FORKS)
              .param("way", way.name())
              .param("curve", Scores.names(Curve.COMMON)));
      table.row(
          path.getKey(),
          number(Scores.geometricMean(Curve.COMMON, curve -> bytes(way, curve)) / 1e3),
          number(
              Scores.geometricMean(Curve.COMMON, curve -> scores.median("firstCall", way, curve))
                  / 1e6));
    }
    return table.toString();
  }

  /** Returns the size of a class with its nested ones. */
  private static long bytes(Ours way, Curve curve) {
    String pattern = curve + "(\\$.*)?\\.class";
    try (Stream<Path> files = Files.list(way.folder())) {
      return files
          .map(Path::toFile)
          .filter(file -> file.getName().matches(pattern))
          .mapToLong(File::length)
          .sum();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
