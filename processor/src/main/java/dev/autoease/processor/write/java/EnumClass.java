package dev.autoease.processor.write.java;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.autoease.processor.curve.request.RequestedEnumClass;
import dev.autoease.processor.write.Markup;
import java.util.Objects;

/** The class that evaluates whichever curve an enum constant declares. */
final class EnumClass {
  private static final TypeName ANY_ENUM =
      ParameterizedTypeName.get(
          ClassName.get(Enum.class), WildcardTypeName.subtypeOf(Object.class));

  private EnumClass() {}

  // Writes: public final class Motion_Kind_Easings { a private constructor, and evaluate twice }
  static TypeSpec of(RequestedEnumClass requested) {
    boolean deprecated = requested.declared().deprecated();
    return JavaMembers.finalClass(requested.name(), requested.isPublic(), deprecated, false)
        .addJavadoc("The easing curves of $L.\n", Markup.JAVADOC.usersName(requested.enumName()))
        .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build())
        .addMethod(evaluate(requested, TypeName.DOUBLE))
        .addMethod(evaluate(requested, TypeName.FLOAT))
        .build();
  }

  // Writes: public static double evaluate(Motion.Kind constant, double x) {
  //           switch (constant.ordinal()) { case 0: return Motion_Kind_Enter.evaluate(x); ... }
  //           throw new IllegalArgumentException("No curve for " + constant);
  //         }
  private static MethodSpec evaluate(RequestedEnumClass requested, TypeName type) {
    boolean byOrdinal = requested.byOrdinal();
    String constant = requested.parameter("constant");
    String x = requested.parameter("x");
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("evaluate")
            .addJavadoc(
                """
                Returns the value of a constant's curve.

                @param $L whose curve to use
                @param $L the progress
                @return the eased progress
                """,
                constant,
                x)
            .addAnnotation(JavaMembers.ALLOW_SWITCH)
            .addModifiers(PUBLIC, STATIC)
            .returns(type)
            .addParameter(Objects.requireNonNullElse(requested.enumType(), ANY_ENUM), constant)
            .addParameter(type, x);
    if (byOrdinal) {
      method.addComment(
          "A switch on the constant itself would fail in the enum's own constructor.");
    }
    method.beginControlFlow(byOrdinal ? "switch ($L.ordinal())" : "switch ($L.name())", constant);
    for (RequestedEnumClass.Case each : requested.cases()) {
      method
          .addCode(
              byOrdinal ? "case " + each.ordinal() + ": // $L\n$>" : "case $S:\n$>",
              each.constant())
          .addStatement("return $T.evaluate($L)", each.curve(), x)
          .addCode("$<");
    }
    return method
        .endControlFlow()
        .addStatement(
            "throw new $T($S + $L)", IllegalArgumentException.class, "No curve for ", constant)
        .build();
  }
}
