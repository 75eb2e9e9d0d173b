package dev.autoease.processor.emit.member;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.emit.code.MemberNames;
import dev.autoease.processor.emit.code.Statements;

/**
 * The nested class that gives each thread its scratch arrays. Allocating them on every call would
 * cost more than the arithmetic, and make garbage in a game's inner loop.
 */
final class ScratchHolder {
  /** The length of each array. Every loop over a block begins and ends with scalar iterations. */
  static final int BLOCK = 1024;

  private ScratchHolder() {}

  static String name(MemberNames names) {
    return names.helper("Scratch");
  }

  static TypeSpec of(MemberNames names, int arrays) {
    return TypeSpec.classBuilder(name(names))
        .addJavadoc("Each thread's working space for arrays, made on first use.\n")
        .addModifiers(PRIVATE, STATIC, FINAL)
        .addField(
            FieldSpec.builder(
                    ParameterizedTypeName.get(ThreadLocal.class, double[][].class),
                    "ARRAYS",
                    PRIVATE,
                    STATIC,
                    FINAL)
                .initializer("new $T<>()", ThreadLocal.class)
                .build())
        .addMethod(
            MethodSpec.methodBuilder("get")
                .addModifiers(STATIC)
                .returns(double[][].class)
                .addCode(
                    new Statements()
                        .add("double[][] arrays = ARRAYS.get();")
                        .block(
                            "if (arrays == null)",
                            "arrays = new double["
                                + arrays
                                + "]["
                                + BLOCK
                                + "];\nARRAYS.set(arrays);")
                        .add("return arrays;")
                        .code())
                .build())
        .build();
  }
}
