package dev.autoease.processor.emit.member;

import static dev.autoease.processor.emit.code.Code.literal;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.check.GuardedKernel;
import dev.autoease.processor.emit.code.Code;
import dev.autoease.processor.emit.code.MemberNames;

/** The test of whether an input reaches a kernel. Its method is small enough to always inline. */
record RangeCheck(MemberNames names) {
  /** Returns the condition that {@code x} is not for the routine's kernel. */
  String fails(GuardedKernel guarded) {
    return "!" + name() + "(x, " + literal(guarded.low()) + ", " + literal(guarded.high()) + ")";
  }

  MethodSpec method() {
    return MethodSpec.methodBuilder(name())
        .addJavadoc("For bounds from 0 up, this is {@code low < x && x < high}, but faster.\n")
        .addModifiers(PRIVATE, STATIC)
        .returns(boolean.class)
        .addParameter(double.class, "x")
        .addParameter(double.class, "low")
        .addParameter(double.class, "high")
        .addCode(
            Code.of(
                """
                long bits = Double.doubleToRawLongBits(x);
                return Double.doubleToRawLongBits(low) < bits && bits < Double.doubleToRawLongBits(high);
                """))
        .build();
  }

  private String name() {
    return names.helper("isBetween");
  }
}
