package dev.autoease.processor.write;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.EasingProcessor;
import dev.autoease.processor.testing.Batch;
import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.OneJdkIsEnough;
import dev.autoease.processor.testing.Outlines;
import dev.autoease.processor.testing.Slow;
import dev.autoease.processor.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The same bytes from every compiler, and the same bits on every JVM. */
@Slow
final class DeterminismTest {
  private static final String SOURCE =
      Compiler.motionSource(
          Batch.declarations(Curves.crowded(2, 24), "with = {Extra.SLOPE, Extra.BULK}", "A")
              + Batch.declarations(
                  Curves.NOTABLE.subList(0, 12),
                  "strategy = Strategy.TABLE, with = {Extra.SLOPE, Extra.BULK}",
                  "B")
              + Outlines.declarations("C")
              + """
              enum Kind { @Easing(css = "LINEAR") ZIG, @Easing(css = "EASE-IN") INSIDE, @Easing({0, 2e23, 1, 2e-3}) MID }
              @Easing(css = "ease", name = "Umlaut", with = Extra.INVERSE) static final Umlaut GR\\u00d6SSE = null;
              public static void main(String[] arguments) throws Exception {
                double[] xs = new java.util.Random(1).doubles(700).map(x -> x * x * x * 1.1).toArray();
                double[] ys = new double[xs.length];
                for (java.lang.reflect.Field field : new java.util.TreeMap<>(java.util.Arrays.stream(Motion.class.getFields())
                    .collect(java.util.stream.Collectors.toMap(f -> f.getName(), f -> f))).values()) {
                  DoubleUnaryOperator curve = (DoubleUnaryOperator) field.get(null);
                  var bulk = curve.getClass().getMethod("evaluate", double[].class, double[].class);
                  var slope = curve.getClass().getMethod("slope", double.class);
                  var narrow = curve.getClass().getMethod("evaluate", float.class);
                  long hash = 0;
                  for (int round = 0; round < Integer.parseInt(arguments[0]); round++) {
                    bulk.invoke(null, xs, ys);
                    hash = java.util.Arrays.hashCode(ys);
                    for (double x : xs) {
                      hash = hash * 31 + Double.doubleToLongBits(curve.applyAsDouble(x));
                      hash = hash * 31 + slope.invoke(null, x).hashCode() + narrow.invoke(null, (float) x).hashCode();
                    }
                  }
                  System.out.println(hash);
                }
              }
              """);

  private static final String REPORT = "-Aautoease.report=true";
  private static Build reference;

  @BeforeAll
  static void compile() {
    reference = Compiler.JAVAC.compile(List.of(REPORT, "--release", "17"), List.of(), SOURCE);
    reference.assertSucceeded();
  }

  @Test
  void ecjWritesTheSameFiles() {
    Build ecj = Compiler.ECJ.compile(List.of(REPORT), List.of(), SOURCE);
    ecj.assertSucceeded();
    assertThat(ecj.generated()).containsExactlyEntriesIn(reference.generated());
  }

  /** Turkish has letter cases of its own, and Egypt's Arabic has digits of its own. */
  @Test
  @OneJdkIsEnough
  void everyJdkWritesTheSameFilesInAnyLocale() throws Exception {
    for (Path jdk : Tools.jdks()) {
      Path folder = Compiler.newFolder();
      Path generated = Files.createDirectory(folder.resolve("generated"));
      Tools.jdkTool(
          jdk,
          "javac",
          List.of(
              "-J-XX:+UseParallelGC",
              "-J-XX:+UnlockDiagnosticVMOptions",
              "-J-XX:CompilerDirectivesFile=src/test/jit-directives.json",
              "-J-Duser.language=tr",
              "-J-Duser.country=TR",
              "-J-Duser.language.format=ar",
              "-J-Duser.country.format=EG",
              "-encoding",
              "ISO-8859-1",
              "-proc:only",
              REPORT,
              "-processor",
              EasingProcessor.class.getName(),
              "-cp",
              Compiler.CLASS_PATH,
              "-d",
              folder.toString(),
              "-s",
              generated.toString(),
              Compiler.write(folder, SOURCE).get(0).toString()));
      assertThat(Build.filesUnder(generated)).containsExactlyEntriesIn(reference.generated());
    }
  }

  @Test
  @OneJdkIsEnough
  void theInterpreterAndBothJitsOfEveryJdkGiveTheSameBits() throws Exception {
    Set<String> outputs = new HashSet<>();
    for (Path jdk : Tools.jdks()) {
      for (String mode : List.of("-Xint", "-XX:TieredStopAtLevel=1", "-XX:-TieredCompilation")) {
        String rounds = mode.equals("-Xint") ? "1" : "40";
        outputs.add(
            Tools.jdkTool(
                jdk,
                "java",
                List.of(
                    mode,
                    "-Xbatch",
                    "-cp",
                    reference.folder().resolve("classes").toString(),
                    "p.Motion",
                    rounds)));
      }
    }
    assertThat(outputs).hasSize(1);
    assertThat(outputs.iterator().next().lines().distinct().count()).isGreaterThan(40);
  }
}
