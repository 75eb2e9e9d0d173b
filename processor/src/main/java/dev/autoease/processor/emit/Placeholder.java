package dev.autoease.processor.emit;

import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.emit.code.MemberNames;
import dev.autoease.processor.model.Extra;
import dev.autoease.processor.model.Precision;
import dev.autoease.processor.model.Target;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The class for a constant with an error. It has the real one's members, so that the real error is
 * not buried under "cannot find symbol", and every method throws.
 */
public final class Placeholder {
  private static final Map<String, Class<?>> TYPES =
      Map.of(
          "double", double.class,
          "float", float.class,
          "int", int.class,
          "double[]", double[].class,
          "float[]", float[].class);

  private Placeholder() {}

  public static TypeSpec of(Target target, Set<Extra> extras) {
    MemberNames names = new MemberNames(target);
    TypeSpec.Builder type =
        Skeleton.curveClass(target, 0, 1, "invalid")
            .addJavadoc("Stands in until the error on {@code $L} is fixed.\n", target.constant());
    for (Precision precision : Precision.values()) {
      type.addMethod(failing(names.evaluate(precision) + "(" + precision.type() + ")", target));
    }
    for (Extra extra : Extra.values()) {
      if (extras.contains(extra)) {
        extra.signatures().forEach(signature -> type.addMethod(failing(signature, target)));
      }
    }
    return type.addMethods(Skeleton.overrides(names)).build();
  }

  private static MethodSpec failing(String signature, Target target) {
    List<String> parts = List.of(signature.split("[(,)]"));
    MethodSpec.Builder method = MethodSpec.methodBuilder(parts.get(0)).addModifiers(PUBLIC, STATIC);
    for (int i = 1; i < parts.size(); i++) {
      method.addParameter(TYPES.getOrDefault(parts.get(i), Object.class), "argument" + i);
    }
    return method
        .returns(
            parts.size() > 2
                ? TypeName.VOID
                : parts.get(1).equals("float") ? TypeName.FLOAT : TypeName.DOUBLE)
        .addStatement(
            "throw new $T($S)", AssertionError.class, "@Easing failed on " + target.constant())
        .build();
  }
}
