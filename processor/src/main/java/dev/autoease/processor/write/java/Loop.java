package dev.autoease.processor.write.java;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.write.model.Body;
import dev.autoease.processor.write.model.Method.Access;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;
import java.util.stream.Stream;

/**
 * One pass over some arrays at the index {@code i}, which becomes a private method.
 *
 * @param arrays its parameters, each named as in its caller
 */
record Loop(String name, String javadoc, List<Variable> arrays, Body body) {
  static final Variable INDEX = new Variable("i", Type.INT);

  /** Returns the statement that sets an array's current element. */
  static Body store(Variable array, Value value) {
    return new Body().assign(array.at(INDEX), value);
  }

  /** Its bounds are the parameters {@code start} and {@code end}, or else 0 and {@code count}. */
  // Writes: private static void clamp(double[] in, double[] out, int count) { for (...) { ... } }
  MethodSpec method(boolean hasStart) {
    String head =
        hasStart ? "for (int i = start; i < end; i++)" : "for (int i = 0; i < count; i++)";
    String loop = head + " {\n" + JavaCode.of(body.statements(), name, 1) + "}\n";
    return JavaMembers.procedure(Access.PRIVATE, name, parameters(hasStart), javadoc, loop);
  }

  String call(boolean hasStart) {
    return parameters(hasStart).stream()
        .map(Variable::name)
        .collect(joining(", ", name + "(", ");\n"));
  }

  private List<Variable> parameters(boolean hasStart) {
    Stream<String> bounds = hasStart ? Stream.of("start", "end") : Stream.of("count");
    return Stream.concat(arrays.stream(), bounds.map(Variable::ofInt)).toList();
  }
}
