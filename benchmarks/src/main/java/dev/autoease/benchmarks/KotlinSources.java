package dev.autoease.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.autoease.benchmarks.KotlinBenchmark.Overload;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The same curves as common Kotlin and as Java, each with loops over its methods. */
record KotlinSources(List<WideSet.Cubic> curves) {
  private static final String EASING = "androidx.compose.animation.core.Easing";

  /**
   * Prints a line for each curve: the nanoseconds of each loop, as the median of its turns, and a
   * hash of our results.
   */
  private static final String WEB_MAIN =
      """
      typealias Loop = (FloatArray, FloatArray) -> Unit
      val xs = kotlin.random.Random(1).let { random -> FloatArray(1024) { random.nextFloat() } }
      val ys = FloatArray(xs.size)
      class Empty : EASING { override fun transform(fraction: Float) = fraction }
      val empty: EASING = Empty()
      fun time(loop: Loop, milliseconds: Int): Double {
        val start = kotlin.time.TimeSource.Monotonic.markNow()
        var calls = 0
        do { repeat(4) { loop(xs, ys) }; calls += 4 } while (start.elapsedNow().inWholeMilliseconds < milliseconds)
        return start.elapsedNow().inWholeNanoseconds.toDouble() / calls / xs.size
      }
      fun measure(vararg loops: Loop) {
        loops.forEach { time(it, 100) }
        val turns = List(7) { loops.map { time(it, 10) } }
        val hash = loops.drop(1).map { it(xs, ys); ys.contentHashCode() }.hashCode()
        println(loops.indices.joinToString(" ") { loop -> turns.map { it[loop] }.sorted()[3].toString() } + " " + hash)
      }
      """;

  /** Stands in for Compose while KSP runs. */
  static String easingStub() {
    return "package androidx.compose.animation.core; fun interface Easing { fun transform(fraction: Float): Float }";
  }

  String kotlin() {
    return each(
        """
        @Curve(%2$s, name = "Exact%1$d", with = [Curve.Extra.SLOPE]) val ours%1$d: EASING = Exact%1$d()
        @Curve(%2$s, name = "Table%1$d", strategy = Curve.Strategy.TABLE) val table%1$d = Table%1$d()
        """
                .replace("EASING", EASING)
            + loops(
                "fun %s(a: %sArray, b: %2$sArray) { for (i in a.indices) b[i] = %s.evaluate(a[i]) }\n",
                "Double", "Float"));
  }

  String java() {
    return "package jvm; import dev.autoease.Easing; public class Curves {\n"
        + each(
            """
            @Easing(value = {%2$s}, name = "Exact%1$d") static final Exact%1$d ours%1$d = null;
            @Easing(value = {%2$s}, name = "Table%1$d", strategy = Easing.Strategy.TABLE) static final Table%1$d table%1$d = null;
            """
                + loops(
                    "public static void %s(%s[] a, %2$s[] b) { for (int i = 0; i < a.length; i++) b[i] = %s.evaluate(a[i]); }\n",
                    "double", "float"))
        + "}\n";
  }

  /**
   * Both easings are called through Compose's interface. The loops read only locals, since a
   * top-level property is slow to get.
   */
  String webMain() {
    return WEB_MAIN.replace("EASING", EASING)
        + each(
            """
            val compose%1$d: EASING = doubleArrayOf(%2$s).map { it.toFloat() }.let { (a, b, c, d) -> androidx.compose.animation.core.CubicBezierEasing(a, b, c, d) }
            fun curve%1$d() = measure(
              { a, b -> val easing = compose%1$d; for (i in a.indices) b[i] = easing.transform(a[i]) },
              { a, b -> val easing = ours%1$d; for (i in a.indices) b[i] = easing.transform(a[i]) },
              { a, b -> for (i in a.indices) b[i] = Exact%1$d.slope(a[i]) },
              { a, b -> val easing = empty; for (i in a.indices) b[i] = easing.transform(a[i]) })
            """
                .replace("EASING", EASING))
        + "fun main() {\n"
        + each("curve%d()\n")
        + "}\n";
  }

  private static String loops(String template, String wide, String narrow) {
    return Stream.of(Overload.values())
        .map(
            each ->
                template.formatted(
                    "loop" + each + "%1$d",
                    each == Overload.DOUBLE ? wide : narrow,
                    each == Overload.TABLE ? "Table%1$d" : "Exact%1$d"))
        .collect(joining());
  }

  /** Fills in each curve's number and its coordinates. */
  private String each(String template) {
    return IntStream.range(0, curves.size())
        .mapToObj(i -> template.formatted(i, curves.get(i).numbers()))
        .collect(joining());
  }
}
