package dev.autoease.benchmarks;

import dev.autoease.benchmarks.ArrayBenchmark.Way;
import dev.autoease.benchmarks.WideBenchmark.Contender;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.TimeValue;

/** One fork of {@link WideBenchmark}: the nanoseconds of each iteration, in order. */
record WideTimes(List<Contender> contenders, List<Double> iterations) {
  static WideTimes measure(Path file, int curves, Path jdk, boolean vectorises)
      throws RunnerException {
    List<Contender> contenders = Contender.all(vectorises);
    return new WideTimes(
        contenders,
        new Runner(
                Scores.options(WideBenchmark.class)
                    .mode(Mode.AverageTime)
                    .jvm(jdk.resolve("bin").resolve("java").toString())
                    .jvmArgsAppend(
                        "-Xbatch", vectorises ? "-XX:+UseSuperWord" : "-XX:-UseSuperWord")
                    .param("file", file.toString())
                    .param("withScalars", String.valueOf(vectorises))
                    .warmupIterations(0)
                    .measurementIterations(curves * WideBenchmark.TURNS * contenders.size())
                    .measurementTime(TimeValue.milliseconds(2))
                    .output(Path.of("target", "wide.log").toString())
                    .build())
            .runSingle().getBenchmarkResults().stream()
                .flatMap(fork -> fork.getIterationResults().stream())
                .map(each -> each.getPrimaryResult().getScore())
                .toList());
  }

  /** Returns the median over the turns of the first's time over the second's. */
  double ratio(int curve, Contender first, Contender second) {
    return IntStream.range(curve * WideBenchmark.TURNS, (curve + 1) * WideBenchmark.TURNS)
        .mapToDouble(turn -> time(turn, first) / time(turn, second))
        .sorted()
        .toArray()[WideBenchmark.TURNS / 2];
  }

  /**
   * Returns how many times as fast a contender is here as in another fork. The 201-entry table,
   * which is scalar in both, cancels the machine's changes of speed.
   */
  double gainOver(WideTimes other, int curve, Contender contender) {
    Contender table = Contender.of(Way.LINEAR_TABLE);
    return other.ratio(curve, contender, table) / ratio(curve, contender, table);
  }

  private double time(int turn, Contender contender) {
    return iterations.get(turn * contenders.size() + contenders.indexOf(contender));
  }
}
