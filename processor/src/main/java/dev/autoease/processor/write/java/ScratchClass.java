package dev.autoease.processor.write.java;

import static dev.autoease.processor.curve.request.Precision.FLOAT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.write.model.MemberNames;

/**
 * The nested class that gives each thread its scratch arrays. Allocating them on every call would
 * cost more than the arithmetic, and make garbage in a game's inner loop. They start at the first
 * call's length, since a short-lived thread may make only that one.
 */
final class ScratchClass {
  /**
   * The greatest length of an array. A vectorised loop begins and ends with a few slow scalar
   * steps, so blocks should be long. They should also fit the first-level cache.
   */
  static final int BLOCK = 1024;

  private ScratchClass() {}

  static String name(MemberNames names, Precision precision) {
    return names.helper(precision == FLOAT ? "FloatScratch" : "Scratch");
  }

  static TypeSpec of(MemberNames names, Precision precision, int arrays) {
    TypeName type = ArrayTypeName.of(ArrayTypeName.of(precision.type()));
    return TypeSpec.classBuilder(name(names, precision))
        .addJavadoc("Each thread's working space for arrays, which grows with the calls.\n")
        .addModifiers(PRIVATE, STATIC, FINAL)
        .addField(
            FieldSpec.builder(
                    ParameterizedTypeName.get(ClassName.get(ThreadLocal.class), type),
                    "ARRAYS",
                    PRIVATE,
                    STATIC,
                    FINAL)
                .initializer("new $T<>()", ThreadLocal.class)
                .build())
        .addMethod(
            MethodSpec.methodBuilder("get")
                .addModifiers(STATIC)
                .returns(type)
                .addParameter(int.class, "length")
                .addStatement("$T arrays = ARRAYS.get()", type)
                .beginControlFlow("if (arrays == null || arrays[0].length < length)")
                .addStatement(
                    "int size = arrays == null ? length : $T.min(2 * length, $L)",
                    Math.class,
                    BLOCK)
                .addStatement("arrays = new $T[$L][size]", precision.type(), arrays)
                .addStatement("ARRAYS.set(arrays)")
                .endControlFlow()
                .addStatement("return arrays")
                .build())
        .build();
  }
}
