package dev.autoease.processor.write.java;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.write.model.Statement;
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
record Loop(String name, String javadoc, List<Variable> arrays, List<Statement> body) {
  static final Variable INDEX = new Variable("i", Type.INT);

  /** The elements that a loop runs over. */
  record Range(String head, List<String> bounds) {
    static final Range FROM_ZERO = new Range("int i = 0; i < count; i++", List.of("count"));
    static final Range BETWEEN = new Range("int i = start; i < end; i++", List.of("start", "end"));
  }

  /** Returns the statement that sets an array's current element. */
  static Statement store(Variable array, Value value) {
    return new Statement.Assign(array.at(INDEX), value);
  }

  MethodSpec method(Range range) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name).addJavadoc("$L\n", javadoc).addModifiers(PRIVATE, STATIC);
    arrays.forEach(array -> method.addParameter(JavaMembers.type(array.type()), array.name()));
    range.bounds().forEach(bound -> method.addParameter(int.class, bound));
    return method
        .beginControlFlow("for ($L)", range.head())
        .addCode(JavaCode.inBlocks(1, body))
        .endControlFlow()
        .build();
  }

  String call(Range range) {
    return Stream.concat(arrays.stream().map(Variable::name), range.bounds().stream())
        .collect(joining(", ", name + "(", ")"));
  }
}
