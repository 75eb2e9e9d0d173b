package dev.autoease.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.curve.request.Adapter;
import dev.autoease.processor.curve.request.Extra;
import dev.autoease.processor.curve.request.RequestedClass;
import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.write.ClassDoc;
import dev.autoease.processor.write.Markup;
import dev.autoease.processor.write.model.CurveClass;
import dev.autoease.processor.write.model.MemberNames;
import dev.autoease.processor.write.model.Type;
import java.util.ArrayList;
import java.util.List;

/** Spells a curve's class in Java. */
final class JavaCurveClass {

  /** A class file holds no longer string than 65,535 bytes. */
  private static final int LONGEST_STRING = 65_000;

  private JavaCurveClass() {}

  // Writes: public final class Motion_Standard implements DoubleUnaryOperator {
  //           MIN, MAX, CSS, the constructor, the public methods, their helpers, nested classes
  //         }
  static TypeSpec of(CurveClass curve) {
    Plan plan = curve.plan();
    BulkMethods.Parts arrays =
        plan != null && curve.settings().has(Extra.BULK)
            ? new BulkMethods(curve.names(), curve.settings(), plan).parts()
            : BulkMethods.Parts.NONE;
    RequestedClass requested = curve.requested();
    Adapter adapter = requested.adapter();
    TypeSpec.Builder type =
        JavaMembers.finalClass(
            requested.name(),
            requested.isPublic(),
            adapter != null && adapter.deprecated(),
            adapter != null && adapter.raw());
    if (adapter != null) {
      inherit(type, adapter);
    }
    for (CurveClass.Extreme each : curve.extremes()) {
      type.addField(constant(double.class, each.name(), each.doc(), JavaCode.of(each.value())));
    }
    return type.addJavadoc("$L\n", ClassDoc.of(curve, Markup.JAVADOC).stripTrailing())
        .addField(constant(String.class, "CSS", curve.cssDoc(), text(curve.css())))
        .addMethod(
            MethodSpec.constructorBuilder()
                .addJavadoc("Creates an instance. It has no state.\n")
                .addModifiers(PUBLIC)
                .build())
        .addMethods(JavaMembers.methods(curve.evaluation().methods()))
        .addMethods(arrays.methods())
        .addMethods(JavaMembers.methods(curve.extras().methods()))
        .addMethods(overrides(curve.names()))
        .addMethods(JavaMembers.methods(curve.evaluation().helpers()))
        .addMethods(arrays.helpers())
        .addMethods(JavaMembers.methods(curve.extras().helpers()))
        .addTypes(JavaMembers.classes(curve.evaluation().nested()))
        .addTypes(arrays.nested())
        .addTypes(JavaMembers.classes(curve.extras().nested()))
        .build();
  }

  /**
   * A long text is joined by concat, since javac would fold a + into one literal that is too long.
   */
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
    if (adapter.deprecated()) {
      // Java 8 warns of a deprecated import, and nothing can suppress that.
      type.alwaysQualify(adapter.type().toString().split("\\P{javaJavaIdentifierPart}+", -1));
    }
    if (adapter.serializable()) {
      type.addField(
          FieldSpec.builder(long.class, "serialVersionUID", PRIVATE, STATIC, FINAL)
              .initializer("1L")
              .build());
    }
  }

  private static FieldSpec constant(Class<?> type, String name, String javadoc, CodeBlock value) {
    return FieldSpec.builder(type, name, PUBLIC, STATIC, FINAL)
        .addJavadoc("$L\n", javadoc)
        .initializer(value)
        .build();
  }

  /** Returns the adapter's method and {@code toString}. */
  // Writes: @Override public double applyAsDouble(double x) { return evaluate(x); }
  //         @Override public String toString() { return CSS; }
  private static List<MethodSpec> overrides(MemberNames names) {
    List<MethodSpec> overrides = new ArrayList<>();
    Adapter adapter = names.requested().adapter();
    if (adapter != null) {
      TypeName type = JavaMembers.type(Type.of(adapter.precision()));
      overrides.add(
          MethodSpec.methodBuilder(adapter.method())
              .addAnnotation(Override.class)
              .addModifiers(adapter.protectedMethod() ? PROTECTED : PUBLIC)
              .returns(type)
              .addParameter(type, "x")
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
