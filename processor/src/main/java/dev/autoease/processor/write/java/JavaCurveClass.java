package dev.autoease.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.request.Adapter;
import dev.autoease.processor.curve.request.RequestedClass;
import dev.autoease.processor.write.model.MemberNames;
import dev.autoease.processor.write.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The parts of a generated class that do not depend on how its curve is solved. */
final class JavaCurveClass {

  /** A class file holds no longer string than 65,535 bytes. */
  private static final int LONGEST_STRING = 65_000;

  /**
   * The value for {@code SuppressWarnings} on a class with a switch. Error Prone advises the arrow
   * form, which Java 8 lacks. Naming just that check would make ECJ warn of an unknown name, so all
   * are suppressed.
   */
  static final String SUPPRESS_SWITCH_ADVICE = "all";

  private JavaCurveClass() {}

  static TypeSpec.Builder finalClass(ClassName name, boolean isPublic, List<String> suppressions) {
    TypeSpec.Builder type = TypeSpec.classBuilder(name).addModifiers(FINAL);
    if (!suppressions.isEmpty()) {
      AnnotationSpec.Builder suppress = AnnotationSpec.builder(SuppressWarnings.class);
      suppressions.forEach(category -> suppress.addMember("value", "$S", category));
      type.addAnnotation(suppress.build());
    }
    return isPublic ? type.addModifiers(PUBLIC) : type;
  }

  /** Starts a curve's class with its supertype, constants and constructor. */
  static TypeSpec.Builder curveClass(
      RequestedClass requested,
      double min,
      double max,
      Curve.Notation notation,
      String css,
      boolean switches) {
    Adapter adapter = requested.adapter();
    List<String> suppressions =
        new ArrayList<>(adapter == null ? List.of() : adapter.suppressions());
    if (switches) {
      suppressions.add(SUPPRESS_SWITCH_ADVICE);
    }
    TypeSpec.Builder type = finalClass(requested.name(), requested.isPublic(), suppressions);
    if (adapter != null) {
      inherit(type, adapter);
    }
    return type.addField(constant("MIN", "The least value from 0 to 1.", min))
        .addField(constant("MAX", "The greatest value from 0 to 1.", max))
        .addField(
            constant(
                String.class,
                "CSS",
                notation == Curve.Notation.PATH
                    ? "The curve as a path, which CSS cannot spell."
                    : "The curve in CSS.",
                text(css)))
        .addMethod(
            MethodSpec.constructorBuilder()
                .addJavadoc("Creates an instance. It has no state.\n")
                .addModifiers(PUBLIC)
                .build());
  }

  /** The compiler would fold a sum of literals into one that is too long. */
  private static CodeBlock text(String ascii) {
    return ascii.length() <= LONGEST_STRING
        ? CodeBlock.of("$S", ascii)
        : CodeBlock.of(
            "$S\n.concat($L)",
            ascii.substring(0, LONGEST_STRING),
            text(ascii.substring(LONGEST_STRING)));
  }

  private static void inherit(TypeSpec.Builder type, Adapter adapter) {
    if (adapter.isInterface()) {
      type.addSuperinterface(adapter.type());
    } else {
      type.superclass(adapter.type());
    }
    // An inherited member of such a name would hide the type.
    type.alwaysQualify(
        JavaCode.JAVA_LANG.stream().filter(adapter.memberNames()::contains).toArray(String[]::new));
    if (adapter.suppressions().contains("deprecation")) {
      // Java 8 warns of a deprecated import, and nothing can suppress that.
      type.alwaysQualify(simpleNames(adapter.type()).toArray(String[]::new));
    }
    if (adapter.serializable()) {
      type.addField(
          FieldSpec.builder(long.class, "serialVersionUID", PRIVATE, STATIC, FINAL)
              .initializer("1L")
              .build());
    }
  }

  private static Stream<String> simpleNames(TypeName type) {
    if (type instanceof ClassName name) {
      return name.simpleNames().stream();
    }
    List<TypeName> parts = new ArrayList<>();
    if (type instanceof ParameterizedTypeName generic) {
      parts.add(generic.rawType());
      parts.addAll(generic.typeArguments());
    } else if (type instanceof WildcardTypeName wildcard) {
      parts.addAll(wildcard.upperBounds());
      parts.addAll(wildcard.lowerBounds());
    } else if (type instanceof ArrayTypeName array) {
      parts.add(array.componentType());
    }
    return parts.stream().flatMap(JavaCurveClass::simpleNames);
  }

  private static FieldSpec constant(String name, String javadoc, double value) {
    return constant(double.class, name, javadoc, JavaCode.of(Value.literal(value)));
  }

  private static FieldSpec constant(Class<?> type, String name, String javadoc, CodeBlock value) {
    return FieldSpec.builder(type, name, PUBLIC, STATIC, FINAL)
        .addJavadoc("$L\n", javadoc)
        .initializer(value)
        .build();
  }

  /** Returns the adapter's method and {@code toString}. */
  static List<MethodSpec> overrides(MemberNames names) {
    List<MethodSpec> overrides = new ArrayList<>();
    Adapter adapter = names.requested().adapter();
    if (adapter != null) {
      overrides.add(
          MethodSpec.methodBuilder(adapter.method())
              .addAnnotation(Override.class)
              .addModifiers(adapter.protectedMethod() ? PROTECTED : PUBLIC)
              .returns(adapter.precision().type())
              .addParameter(adapter.precision().type(), "x")
              .addStatement("return $L(x)", names.evaluate(adapter.precision()))
              .build());
    }
    if (adapter == null || !adapter.finalToString()) {
      overrides.add(
          MethodSpec.methodBuilder("toString")
              .addAnnotation(Override.class)
              .addModifiers(PUBLIC)
              .returns(String.class)
              .addStatement("return CSS")
              .build());
    }
    return overrides;
  }
}
