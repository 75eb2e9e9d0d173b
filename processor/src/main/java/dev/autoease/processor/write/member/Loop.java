package dev.autoease.processor.write.member;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.write.code.Statements;
import java.util.List;
import java.util.stream.Stream;

/**
 * One pass over some arrays at the index {@code i}, which becomes a private method.
 *
 * @param arrays its parameters, each named as in its caller
 */
record Loop(String name, String javadoc, List<Array> arrays, String body) {
  /** An array that loops read or fill. */
  record Array(Precision type, String name) {
    String element() {
      return name + "[i]";
    }
  }

  /** The elements that a loop runs over. */
  record Range(String head, List<String> bounds) {
    static final Range FROM_ZERO = new Range("int i = 0; i < count; i++", List.of("count"));
    static final Range BETWEEN = new Range("int i = start; i < end; i++", List.of("start", "end"));
  }

  MethodSpec method(Range range) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name).addJavadoc("$L\n", javadoc).addModifiers(PRIVATE, STATIC);
    arrays.forEach(
        array -> method.addParameter(ArrayTypeName.of(array.type().type()), array.name()));
    range.bounds().forEach(bound -> method.addParameter(int.class, bound));
    return method
        .addCode(new Statements().block("for (" + range.head() + ")", body).code())
        .build();
  }

  String call(Range range) {
    return Stream.concat(arrays.stream().map(Array::name), range.bounds().stream())
        .collect(joining(", ", name + "(", ");"));
  }
}
