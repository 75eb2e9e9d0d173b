package dev.autoease.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.write.Markup;
import dev.autoease.processor.write.model.Method;
import dev.autoease.processor.write.model.Method.Access;
import dev.autoease.processor.write.model.Nested;
import dev.autoease.processor.write.model.Statement;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.Collection;
import java.util.List;

/** Spells methods and nested classes in Java. */
final class JavaMembers {
  /** Naming just Error Prone's check would make ECJ warn of an unknown name. */
  static final AnnotationSpec ALLOW_SWITCH =
      AnnotationSpec.builder(SuppressWarnings.class)
          .addMember("value", "\"all\" /* Error Prone would ask for a switch that Java 8 lacks. */")
          .build();

  private JavaMembers() {}

  static TypeName type(Type type) {
    return switch (type) {
      case DOUBLE -> TypeName.DOUBLE;
      case FLOAT -> TypeName.FLOAT;
      case INT -> TypeName.INT;
      case SHORT -> TypeName.SHORT;
      case BOOLEAN -> TypeName.BOOLEAN;
      case DOUBLES, FLOATS, SHORTS -> ArrayTypeName.of(type(type.element()));
      case NOTHING -> TypeName.VOID;
    };
  }

  static List<MethodSpec> methods(List<Method> methods) {
    return methods.stream()
        .map(each -> method(each, JavaCode.of(each.body(), each.name(), 0)))
        .toList();
  }

  static List<TypeSpec> classes(Collection<Nested> nested) {
    return nested.stream().map(JavaMembers::nested).toList();
  }

  /** Returns a method without a result, whose body is given as Java. */
  static MethodSpec procedure(
      Access access, String name, List<Variable> parameters, String doc, String body) {
    return method(new Method(access, name, parameters, Type.NOTHING, doc, List.of()), body);
  }

  /** Returns the method with a body that is given as Java. */
  static MethodSpec method(Method method, String body) {
    MethodSpec.Builder spec =
        MethodSpec.methodBuilder(method.name())
            .addJavadoc(javadoc(method.doc()))
            .addModifiers(
                switch (method.access()) {
                  case PUBLIC -> List.of(PUBLIC, STATIC);
                  case SHARED -> List.of(STATIC);
                  case PRIVATE -> List.of(PRIVATE, STATIC);
                })
            .returns(type(method.result()));
    method.parameters().forEach(each -> spec.addParameter(type(each.type()), each.name()));
    if (method.body().stream().anyMatch(Statement.ReturnOneOf.class::isInstance)) {
      spec.addAnnotation(ALLOW_SWITCH);
    }
    return spec.addCode(JavaCode.marked(body)).build();
  }

  static TypeSpec.Builder nestedClass(String name, String doc) {
    return TypeSpec.classBuilder(name)
        .addJavadoc(javadoc(doc))
        .addModifiers(PRIVATE, STATIC, FINAL);
  }

  // Writes: private static final class Index { its arrays, a static block, its methods }
  private static TypeSpec nested(Nested nested) {
    TypeSpec.Builder spec = nestedClass(nested.name(), nested.doc());
    for (Nested.Array array : nested.arrays()) {
      spec.addField(
          FieldSpec.builder(type(array.field().type()), array.field().name(), STATIC, FINAL)
              .addJavadoc(javadoc(array.doc()))
              .initializer(JavaCode.initialiser(array))
              .build());
    }
    if (!nested.setUp().isEmpty()) {
      spec.addStaticBlock(JavaCode.marked(JavaCode.of(nested.setUp(), "", 0)));
    }
    return spec.addMethods(methods(nested.methods())).addTypes(classes(nested.nested())).build();
  }

  private static CodeBlock javadoc(String doc) {
    return doc.isEmpty()
        ? CodeBlock.of("")
        : JavaCode.marked(Markup.JAVADOC.of(doc).stripTrailing() + "\n");
  }

  static TypeSpec.Builder finalClass(
      ClassName name, boolean isPublic, boolean deprecated, boolean raw) {
    TypeSpec.Builder type = TypeSpec.classBuilder(name).addModifiers(FINAL);
    String lines =
        (deprecated
                ? "\"deprecation\", \"removal\", // The declaration uses something deprecated.\n"
                : "")
            + (raw ? "\"rawtypes\", // The constant's type has a raw type in it.\n" : "");
    if (!lines.isEmpty()) {
      type.addAnnotation(
          AnnotationSpec.builder(SuppressWarnings.class)
              .addMember("value", "{\n$L}", lines)
              .build());
    }
    return isPublic ? type.addModifiers(PUBLIC) : type;
  }
}
