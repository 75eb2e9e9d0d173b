package dev.autoease.processor.ksp;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Loaded;
import dev.autoease.processor.testing.Promises;
import dev.autoease.processor.testing.Steps;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Seeded declarations as Kotlin. They keep every promise on the JVM, and give the bits of the Java
 * classes on each platform. For a long run, give {@code -Ddeclarations} and {@code -Dseed}.
 */
final class KotlinPromisesIT {
  private static final int COUNT = Integer.getInteger("declarations", 40);
  private static final int BATCH = 200;

  private static final String HELPERS =
      """
      typealias Calls = Pair<(Double) -> Double, (Float) -> Float>
      fun show(inputs: String, vararg functions: Calls) {
        val xs = inputs.split(" ").map { Double.fromBits(it.toLong()) }
        println(functions.flatMap { (wide, narrow) ->
          xs.flatMap { listOf(wide(it).toBits(), narrow(Float.fromBits(it.toFloat().toBits())).toBits()) }
        }.joinToString(" "))
      }
      fun overlapping(wide: (DoubleArray) -> Unit, narrow: (FloatArray) -> Unit): Calls =
        Pair({ doubleArrayOf(0.0, it, 0.0).also(wide)[2] }, { floatArrayOf(0f, it, 0f).also(narrow)[2] })
      """;

  @Test
  void theyKeepThePromisesAndHaveJavasBits() throws Exception {
    Random random = new Random(Long.getLong("seed", 1));
    for (int done = 0; done < COUNT; done += BATCH) {
      check(
          Stream.generate(() -> Promises.draw(random))
              .limit(Math.min(BATCH, COUNT - done))
              .toList());
    }
  }

  private static void check(List<Promises> all) throws Exception {
    KspModule module = KspModule.common("p.Curve");
    StringBuilder inJava = new StringBuilder();
    StringBuilder inKotlin = new StringBuilder();
    StringBuilder calls = new StringBuilder();
    for (int i = 0; i < all.size(); i++) {
      String annotation = all.get(i).annotation();
      inJava.append("%s static final Motion_C%d C%2$d = null;\n".formatted(annotation, i));
      inKotlin.append(
          "%s val C%d = Motion_C%2$d()\n"
              .formatted(
                  annotation.replace("@Easing", "@Curve").replace('{', '[').replace('}', ']'), i));
      calls.append("fun show%d() = %s\n".formatted(i, call(all.get(i), "Motion_C" + i)));
    }
    String main =
        IntStream.range(0, all.size())
            .mapToObj(i -> "show" + i + "()")
            .collect(joining("; ", "fun main() { ", " }"));
    module.write(
        "Motion.kt",
        "package p\nimport p.Curve.*\nobject Motion {\n"
            + inKotlin
            + "}\n"
            + HELPERS
            + calls
            + main);
    Path base = Compiler.newFolder();
    assertThat(
            module.runCleanIn(base).messages().stream()
                .filter(each -> !each.contains("TABLE has no effect")))
        .isEmpty();
    ClassLoader java = Compiler.JAVAC.motion(inJava.toString()).newLoader();
    for (KotlinTarget target : KotlinTarget.values()) {
      Path compiled = target.compile(List.of(), module.sources(), base.resolve("made/kotlin"));
      List<String> lines = target.run(compiled, "p.MotionKt").lines().toList();
      assertThat(lines).hasSize(all.size());
      for (int i = 0; i < all.size(); i++) {
        assertWithMessage("%s: %s", target, all.get(i).annotation())
            .that(lines.get(i))
            .isEqualTo(expected(all.get(i), Loaded.from(java, "p.Motion_C" + i), target));
      }
      if (target == KotlinTarget.JVM) {
        checkPromises(all, compiled);
      }
    }
  }

  private static void checkPromises(List<Promises> all, Path classes) throws IOException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
      IntStream.range(0, all.size())
          .parallel()
          .forEach(i -> all.get(i).check(Loaded.from(loader, "p.Motion_C" + i)));
    }
  }

  private static double[] inputs(Promises promises) {
    return DoubleStream.concat(
            DoubleStream.of(promises.inputs(new Random(1), 150)),
            DoubleStream.of(-0.0, 1, -0.5, 1.5, 1e300, Double.NEGATIVE_INFINITY, Double.NaN))
        .toArray();
  }

  private static List<String> functions(Promises promises) {
    return Stream.concat(
            Stream.of("evaluate"),
            promises.extras().stream().sorted().map(extra -> extra.name().toLowerCase(Locale.ROOT)))
        .toList();
  }

  private static String call(Promises promises, String type) {
    String bits =
        DoubleStream.of(inputs(promises))
            .mapToObj(x -> "" + Double.doubleToLongBits(x))
            .collect(joining(" "));
    return functions(promises).stream()
        .map(
            name ->
                name.equals("bulk")
                    ? "overlapping({ %s.evaluate(it, 0, it, 1, 2) }, { %1$s.evaluate(it, 0, it, 1, 2) })"
                        .formatted(type)
                    : "Calls(%s::%s, %1$s::%2$s)".formatted(type, name))
        .collect(joining(", ", "show(\"" + bits + "\", ", ")"));
  }

  private static String expected(Promises promises, Loaded java, KotlinTarget target) {
    boolean floatsAreDoubles = target == KotlinTarget.JS && !(promises.oracle() instanceof Steps);
    StringJoiner line = new StringJoiner(" ");
    for (String function : functions(promises)) {
      String name = function.equals("bulk") ? "evaluate" : function;
      for (double x : inputs(promises)) {
        float narrow =
            floatsAreDoubles
                ? (float) (double) java.call(name, (double) (float) x)
                : (float) java.call(name, (float) x);
        line.add(
            Double.doubleToLongBits((double) java.call(name, x))
                + " "
                + Float.floatToIntBits(narrow));
      }
    }
    return line.toString();
  }
}
