package dev.autoease.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.write.model.MemberNames;

/**
 * The class that asks once whether it runs on Android. It is nested, so that the scalar methods
 * wait for no initialiser.
 */
final class VmClass {
  private static final String NAME = "Vm";
  private static final String FIELD = "PREFERS_PLAIN_LOOP";

  private VmClass() {}

  static String prefersPlainLoop(MemberNames names) {
    return names.helper(NAME) + "." + FIELD;
  }

  static TypeSpec of(MemberNames names) {
    MethodSpec ask =
        MethodSpec.methodBuilder("mayBeAndroid")
            .addModifiers(PRIVATE, STATIC)
            .returns(boolean.class)
            .beginControlFlow("try")
            // GWT compiles an unknown property only if it has a default.
            .addStatement(
                "return $T.getProperty($S, $S).equals($S)",
                System.class,
                "java.vm.name",
                "",
                "Dalvik")
            .nextControlFlow("catch ($T withheld)", RuntimeException.class)
            .addComment("The plain loop is right on any runtime.")
            .addStatement("return true")
            .endControlFlow()
            .build();
    return TypeSpec.classBuilder(names.helper(NAME))
        .addJavadoc(
            "Android vectorises few of the loops above, so one plain loop is faster there.\n")
        .addModifiers(PRIVATE, STATIC, FINAL)
        .addField(
            FieldSpec.builder(boolean.class, FIELD, STATIC, FINAL).initializer("$N()", ask).build())
        .addMethod(ask)
        .build();
  }
}
