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
  private static final String TIMER =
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

  /**
   * {@link Newton} in Kotlin. One loop calls every easing, as an animation does, so that the
   * compiler cannot inline them.
   */
  private static final String NATIVE_PEER =
      """
      class Newton(x1: Double, y1: Double, x2: Double, y2: Double) : EASING {
        private val cx = 3 * x1; private val bx = 3 * x2 - 6 * x1; private val ax = 1 - cx - bx
        private val cy = 3 * y1; private val by = 3 * y2 - 6 * y1; private val ay = 1 - cy - by
        override fun transform(fraction: Float) = at(fraction.toDouble()).toFloat()
        fun at(x: Double): Double {
          if (!(x > 0 && x < 1)) return x.coerceIn(0.0, 1.0)
          val t = solve(x)
          return ((ay * t + by) * t + cy) * t
        }
        private fun solve(x: Double): Double {
          var t = x
          for (step in 0 until 8) {
            val miss = ((ax * t + bx) * t + cx) * t - x
            if (kotlin.math.abs(miss) < 1e-7) return t
            val slope = (3 * ax * t + 2 * bx) * t + cx
            if (kotlin.math.abs(slope) < 1e-6) break
            t -= miss / slope
          }
          var low = 0.0; var high = 1.0; t = x
          while (true) {
            val miss = ((ax * t + bx) * t + cx) * t - x
            if (kotlin.math.abs(miss) < 1e-7) return t
            if (miss < 0) low = t else high = t
            t = (low + high) / 2
          }
        }
      }
      fun through(easing: EASING): Loop = { a, b -> for (i in a.indices) b[i] = easing.transform(a[i]) }
      val wide = DoubleArray(xs.size) { xs[it].toDouble() }
      val wideResults = DoubleArray(xs.size)
      inline fun direct(crossinline at: (Double) -> Double): Loop =
        { _, _ -> val a = wide; val b = wideResults; for (i in a.indices) b[i] = at(a[i]) }
      """;

  /** Stands in for Compose while KSP runs, and on Linux, for which it has no klib. */
  static String easingStub() {
    return "package androidx.compose.animation.core; fun interface Easing { fun transform(fraction: Float): Float }";
  }

  String kotlin() {
    return each(
        """
        @Curve(%2$s, name = "Exact%1$d", with = [Curve.Extra.SLOPE]) val ours%1$d: EASING = Exact%1$d()
        @Curve(%2$s, name = "Table%1$d", strategy = Curve.Strategy.TABLE) val table%1$d: EASING = Table%1$d()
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
    return main(
        "",
        """
            val compose%1$d: EASING = doubleArrayOf(%2$s).map { it.toFloat() }.let { (a, b, c, d) -> androidx.compose.animation.core.CubicBezierEasing(a, b, c, d) }
            fun curve%1$d() = measure(
              { a, b -> val easing = compose%1$d; for (i in a.indices) b[i] = easing.transform(a[i]) },
              { a, b -> val easing = ours%1$d; for (i in a.indices) b[i] = easing.transform(a[i]) },
              { a, b -> for (i in a.indices) b[i] = Exact%1$d.slope(a[i]) },
              { a, b -> val easing = empty; for (i in a.indices) b[i] = easing.transform(a[i]) })
            """);
  }

  /** Times Newton's method, the closed form and the table: for floats, and then for doubles. */
  String nativeMain() {
    return main(
        NATIVE_PEER,
        """
        fun curve%1$d() {
          val newton = Newton(%2$s)
          measure(
            through(newton), through(ours%1$d), through(table%1$d),
            direct { newton.at(it) }, direct { Exact%1$d.evaluate(it) }, direct { Table%1$d.evaluate(it) },
            through(empty))
        }
        """);
  }

  private String main(String shared, String eachCurve) {
    return (TIMER + shared + each(eachCurve) + "fun main() {\n" + each("curve%d()\n") + "}\n")
        .replace("EASING", EASING);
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
