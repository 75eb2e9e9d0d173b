package dev.autoease.processor.write.java;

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
import dev.autoease.processor.write.model.Method;
import dev.autoease.processor.write.model.Method.Access;
import dev.autoease.processor.write.model.Type;
import java.util.List;

/**
 * The nested classes that hold the array methods' state. Since they load on first use, the scalar
 * methods wait for no initialiser.
 */
final class ArraySupport {
  /**
   * The greatest length of a scratch array. A vectorised loop begins and ends with a few slow
   * scalar steps, so blocks should be long. They should also fit the first-level cache.
   */
  static final int BLOCK = 1024;

  private ArraySupport() {}

  static String scratchName(MemberNames names, Precision precision) {
    return names.helper(precision == Precision.FLOAT ? "FloatScratch" : "Scratch");
  }

  /**
   * Returns the class that gives each thread its scratch arrays. Allocating them on every call
   * would cost more than the arithmetic, and make garbage in a game's inner loop. They start at the
   * first call's length, since a short-lived thread may make only that one.
   */
  static TypeSpec scratch(MemberNames names, Precision precision, int arrays) {
    TypeName number = JavaMembers.type(Type.of(precision));
    TypeName type = ArrayTypeName.of(ArrayTypeName.of(number));
    String get =
        """
        %1$s[][] arrays = ARRAYS.get();
        if (arrays == null || arrays[0].length < length) {
          int size = arrays == null ? length : Math.min(2 * length, %2$s);
          arrays = new %1$s[%3$s][size];
          ARRAYS.set(arrays);
        }
        return arrays;
        """
            .formatted(number, BLOCK, arrays);
    TypeName holder = ParameterizedTypeName.get(ClassName.get(ThreadLocal.class), type);
    String doc = "Each thread's working space for arrays, which grows with the calls.";
    return JavaMembers.nestedClass(scratchName(names, precision), doc)
        .addField(
            FieldSpec.builder(holder, "ARRAYS", PRIVATE, STATIC, FINAL)
                .initializer("new $T<>()", ThreadLocal.class)
                .build())
        .addMethod(
            MethodSpec.methodBuilder("get")
                .addModifiers(STATIC)
                .returns(type)
                .addParameter(int.class, "length")
                .addCode(JavaCode.marked(get))
                .build())
        .build();
  }

  static String prefersPlainLoop(MemberNames names) {
    return names.helper("Vm") + ".PREFERS_PLAIN_LOOP";
  }

  /** Returns the class that asks once whether it runs on Android. */
  static TypeSpec vm(MemberNames names) {
    Method ask = new Method(Access.PRIVATE, "mayBeAndroid", List.of(), Type.BOOLEAN, "", List.of());
    // GWT compiles an unknown property only if it has a default.
    String body =
        """
        try {
          return System.getProperty("java.vm.name", "").equals("Dalvik");
        } catch (RuntimeException withheld) {
          // The plain loop is right on any runtime.
          return true;
        }
        """;
    String doc = "Android vectorises few of the loops above, so one plain loop is faster there.";
    FieldSpec.Builder answer =
        FieldSpec.builder(boolean.class, "PREFERS_PLAIN_LOOP", STATIC, FINAL);
    return JavaMembers.nestedClass(names.helper("Vm"), doc)
        .addField(answer.initializer("mayBeAndroid()").build())
        .addMethod(JavaMembers.method(ask, body))
        .build();
  }
}
