package dev.autoease.processor.ksp;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.autoease.processor.curve.request.Extra;
import dev.autoease.processor.testing.Loaded;
import dev.autoease.processor.testing.Promises;
import dev.autoease.processor.testing.Steps;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A Kotlin program that prints the bits of every method of some declarations' classes, a line for
 * each method. The classes are {@code p.Motion_C0} and so on, in Kotlin or in Java.
 */
record Probe(List<Promises> declarations) {
  static final String MAIN_CLASS = "p.ProbeKt";

  /** Its one argument, if any, is how often to call each method, so that a JIT compiles it. */
  private static final String PROGRAM =
      """
      package p
      class Calls(val wide: (DoubleArray) -> DoubleArray, val narrow: (FloatArray) -> FloatArray)
      fun each(wide: (Double) -> Double, narrow: (Float) -> Float) = Calls(
        { xs -> DoubleArray(xs.size) { wide(xs[it]) } },
        { xs -> FloatArray(xs.size) { narrow(xs[it]) } })
      fun apart(wide: (DoubleArray, DoubleArray) -> Unit, narrow: (FloatArray, FloatArray) -> Unit) = Calls(
        { xs -> DoubleArray(xs.size).also { wide(xs, it) } },
        { xs -> FloatArray(xs.size).also { narrow(xs, it) } })
      fun overlapping(
        wide: (DoubleArray, Int, DoubleArray, Int, Int) -> Unit,
        narrow: (FloatArray, Int, FloatArray, Int, Int) -> Unit,
      ) = Calls(
        { xs -> (xs + 0.0).also { wide(it, 0, it, 1, xs.size) }.copyOfRange(1, xs.size + 1) },
        { xs -> (xs + 0f).also { narrow(it, 0, it, 1, xs.size) }.copyOfRange(1, xs.size + 1) })
      fun show(rounds: Int, inputs: String, vararg methods: Calls) {
        val xs = inputs.split(" ").map { Double.fromBits(it.toLong()) }.toDoubleArray()
        val fs = FloatArray(xs.size) { xs[it].toFloat() }
        for (method in methods) {
          val (ys, gs) = List(rounds) { method.wide(xs) to method.narrow(fs) }.last()
          println(xs.indices.joinToString(" ") { "${ys[it].toBits()} ${gs[it].toBits()}" })
        }
      }
      """;

  /**
   * A way to call both overloads of a method.
   *
   * @param caller the program's function that does so
   */
  private record Call(String caller, String method) {}

  String source() {
    StringBuilder source = new StringBuilder(PROGRAM);
    for (int i = 0; i < declarations.size(); i++) {
      Promises declaration = declarations.get(i);
      String bits =
          DoubleStream.of(inputs(declaration))
              .mapToObj(x -> "" + Double.doubleToLongBits(x))
              .collect(joining(" "));
      source.append("fun show%d(rounds: Int) = show(rounds, \"%s\"".formatted(i, bits));
      for (Call call : calls(declaration)) {
        source.append(
            ", %s(Motion_C%d::%s, Motion_C%2$d::%3$s)".formatted(call.caller, i, call.method));
      }
      source.append(")\n");
    }
    source.append("fun main(words: Array<String>) {\n");
    source.append("  val rounds = words.firstOrNull()?.toInt() ?: 1\n");
    IntStream.range(0, declarations.size())
        .forEach(i -> source.append("  show" + i + "(rounds)\n"));
    return source + "}\n";
  }

  /**
   * Asserts that the program printed the bits that the Java classes' scalar methods give here.
   *
   * @param floatsAreDoubles whether it ran where a Float is not rounded
   */
  void assertPrinted(String output, ClassLoader java, boolean floatsAreDoubles) {
    List<String> lines = output.lines().toList();
    assertThat(lines).hasSize(declarations.stream().mapToInt(each -> calls(each).size()).sum());
    int line = 0;
    for (int i = 0; i < declarations.size(); i++) {
      Promises declaration = declarations.get(i);
      Loaded type = Loaded.from(java, "p.Motion_C" + i);
      for (Call call : calls(declaration)) {
        assertWithMessage("%s of %s", call, declaration.annotation())
            .that(lines.get(line++))
            .isEqualTo(expected(declaration, type, call.method, floatsAreDoubles));
      }
    }
  }

  private static double[] inputs(Promises declaration) {
    return DoubleStream.concat(
            DoubleStream.of(declaration.inputs(new Random(1), 150)),
            DoubleStream.of(-0.0, 1, -0.5, 1.5, 1e300, Double.NEGATIVE_INFINITY, Double.NaN))
        .toArray();
  }

  private static List<Call> calls(Promises declaration) {
    List<Call> calls = new ArrayList<>(List.of(new Call("each", "evaluate")));
    if (declaration.extras().contains(Extra.SLOPE)) {
      calls.add(new Call("each", "slope"));
    }
    if (declaration.extras().contains(Extra.INVERSE)) {
      calls.add(new Call("each", "inverse"));
    }
    if (declaration.extras().contains(Extra.BULK)) {
      calls.addAll(List.of(new Call("apart", "evaluate"), new Call("overlapping", "evaluate")));
    }
    return calls;
  }

  private static String expected(
      Promises declaration, Loaded java, String method, boolean floatsAreDoubles) {
    boolean widens = floatsAreDoubles && !(declaration.oracle() instanceof Steps);
    StringJoiner line = new StringJoiner(" ");
    for (double x : inputs(declaration)) {
      float narrow =
          widens
              ? (float) (double) java.call(method, (double) (float) x)
              : (float) java.call(method, (float) x);
      line.add(
          Double.doubleToLongBits((double) java.call(method, x))
              + " "
              + Float.floatToIntBits(narrow));
    }
    return line.toString();
  }
}
