package dev.autoease.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One run of javac in a new JVM, on distinct random curves, a hundred to a class. */
@State(Scope.Thread)
@Fork(jvmArgsAppend = "-Xmx1g")
public class BuildBenchmark {
  private static final int PER_CLASS = 100;

  @Param("CURRENT")
  public Release release = Release.CURRENT;

  @Param("1000")
  public int curves;

  @Param("ALGEBRAIC")
  public String strategy = "ALGEBRAIC";

  @Setup
  public void writeSources() throws IOException {
    Random random = new Random(1);
    for (int set = 0; set < curves / PER_CLASS; set++) {
      StringBuilder source = new StringBuilder("package p;\npublic final class Set" + set + " {\n");
      for (int i = 0; i < PER_CLASS; i++) {
        source.append(
            String.format(
                Locale.ROOT,
                "@dev.autoease.Easing(value = {%s}, strategy = dev.autoease.Easing.Strategy."
                    + strategy
                    + ") public static final"
                    + " java.util.function.DoubleUnaryOperator C%d = new Set%d_C%2$d();\n",
                Inputs.randomCurve(random),
                i,
                set));
      }
      Files.writeString(folder("src").resolve("Set" + set + ".java"), source.append("}\n"));
    }
  }

  @Benchmark
  public void withProcessor() throws IOException, ReflectiveOperationException {
    Javac.compile(release, folder("src"), folder("generated"), folder("classes"));
  }

  /** Compiles what {@link #withProcessor} left behind. */
  @Benchmark
  public void generatedAlone() throws IOException {
    Javac.run(List.of(), folder("generated"), folder("classes"), "-proc:none");
  }

  private Path folder(String name) throws IOException {
    return Files.createDirectories(
        Path.of("target", "build-cost", strategy + curves + release, name));
  }
}
