package dev.autoease.benchmarks;

import dev.autoease.benchmarks.MethodsBenchmark.Call;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Each scalar method of many curves beside Newton's method, on this JDK and another. */
final class MethodsSuite {
  private MethodsSuite() {}

  static String run() throws IOException, ReflectiveOperationException, RunnerException {
    Path file = Path.of(System.getProperty("curves"));
    Markdown table =
        new Markdown(
            "Method", "JDK", "Curves", "ns", "x Newton", "The least", "x baseline", "The least");
    for (Call call : Call.values()) {
      WideSet set = new WideSet(call.curves(file));
      for (Release release : Release.given()) {
        call.generate(set.curves(), release);
      }
      for (Path jdk : WideSuite.jdks()) {
        Turns turns =
            Turns.measure(
                options(call, file, jdk),
                set.curves().size(),
                MethodsBenchmark.TURNS,
                MethodsBenchmark.contenders());
        List<String> types = List.of("double", "float");
        for (String type : types) {
          int ours = 1 + types.indexOf(type);
          IntToDoubleFunction overNewton = curve -> turns.ratio(curve, 0, ours);
          IntToDoubleFunction overBaseline = curve -> turns.ratio(curve, ours + types.size(), ours);
          boolean compares = Release.given().contains(Release.BASELINE);
          table.row(
              call.method + "(" + type + ")",
              jdk.getFileName().toString(),
              String.valueOf(set.curves().size()),
              set.mean(curve -> turns.time(curve, ours) / WideBenchmark.LENGTH),
              set.mean(overNewton),
              set.least(overNewton),
              compares ? set.mean(overBaseline) : "",
              compares ? set.least(overBaseline) : "");
        }
      }
    }
    return table.toString();
  }

  private static ChainedOptionsBuilder options(Call call, Path file, Path jdk) {
    return Scores.options(MethodsBenchmark.class)
        .jvm(jdk.resolve("bin").resolve("java").toString())
        .jvmArgsAppend("-Xbatch")
        .param("file", file.toString())
        .param("call", call.name())
        .measurementTime(TimeValue.milliseconds(5))
        .output(Path.of("target", "methods.log").toString());
  }
}
