package dev.autoease.processor.write.java;

import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.request.Extra;
import dev.autoease.processor.curve.request.RequestedClass;
import dev.autoease.processor.curve.request.Signature;
import dev.autoease.processor.write.Language;
import dev.autoease.processor.write.Markup;
import dev.autoease.processor.write.model.MemberNames;
import java.util.Set;

/** The class for a constant with an error. */
final class Placeholder {
  private Placeholder() {}

  static TypeSpec of(RequestedClass requested, Set<Extra> extras) {
    MemberNames names = new MemberNames(requested);
    TypeSpec.Builder type =
        JavaCurveClass.curveClass(
                requested, 0, 1, Curve.Notation.CUBIC_BEZIER, Language.PLACEHOLDER_CSS, false)
            .addJavadoc(
                "Stands in until the error on $L is fixed.\n",
                Markup.JAVADOC.usersName(requested.constant()));
    names.staticMethods(extras).forEach(signature -> type.addMethod(failing(signature, requested)));
    return type.addMethods(JavaCurveClass.overrides(names)).build();
  }

  private static MethodSpec failing(Signature signature, RequestedClass requested) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(signature.name())
            .addModifiers(PUBLIC, STATIC)
            .returns(signature.result());
    for (int i = 0; i < signature.parameters().size(); i++) {
      method.addParameter(signature.parameters().get(i), "argument" + (i + 1));
    }
    return method
        .addStatement(
            "throw new $T($S)", AssertionError.class, "@Easing failed on " + requested.constant())
        .build();
  }
}
