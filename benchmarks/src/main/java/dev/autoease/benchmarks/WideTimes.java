package dev.autoease.benchmarks;

import dev.autoease.benchmarks.WideBenchmark.Contender;
import dev.autoease.benchmarks.WideBenchmark.Way;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** One fork of {@link WideBenchmark}. */
record WideTimes(List<Contender> contenders, Turns turns) {
  static WideTimes measure(Path file, int curves, Path jdk, boolean vectorises)
      throws RunnerException {
    List<Contender> contenders = Contender.all(vectorises);
    ChainedOptionsBuilder options =
        Scores.options(WideBenchmark.class)
            .jvm(jdk.resolve("bin").resolve("java").toString())
            .jvmArgsAppend("-Xbatch", vectorises ? "-XX:+UseSuperWord" : "-XX:-UseSuperWord")
            .param("file", file.toString())
            .param("withScalars", String.valueOf(vectorises))
            .measurementTime(TimeValue.milliseconds(2))
            .output(Path.of("target", "wide.log").toString());
    return new WideTimes(
        contenders, Turns.measure(options, curves, WideBenchmark.TURNS, contenders.size()));
  }

  double ratio(int curve, Contender first, Contender second) {
    return turns.ratio(curve, contenders.indexOf(first), contenders.indexOf(second));
  }

  /**
   * Returns how many times as fast a contender is here as in another fork. The 201-entry table,
   * which is scalar in both, cancels the machine's changes of speed.
   */
  double gainOver(WideTimes other, int curve, Contender contender) {
    Contender table = Contender.of(Way.LINEAR_TABLE);
    return other.ratio(curve, contender, table) / ratio(curve, contender, table);
  }
}
