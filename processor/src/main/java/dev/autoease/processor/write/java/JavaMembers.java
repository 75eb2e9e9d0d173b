package dev.autoease.processor.write.java;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.write.model.Method;
import dev.autoease.processor.write.model.Nested;
import dev.autoease.processor.write.model.Type;
import java.util.List;

/** Spells methods and nested classes in Java. */
public final class JavaMembers {
  private JavaMembers() {}

  public static TypeName type(Type type) {
    return switch (type) {
      case DOUBLE -> TypeName.DOUBLE;
      case FLOAT -> TypeName.FLOAT;
      case LONG -> TypeName.LONG;
      case INT -> TypeName.INT;
      case SHORT -> TypeName.SHORT;
      case BOOLEAN -> TypeName.BOOLEAN;
      case DOUBLES, FLOATS, SHORTS -> ArrayTypeName.of(type(type.element()));
      case NOTHING -> TypeName.VOID;
    };
  }

  public static List<MethodSpec> methods(List<Method> methods) {
    return methods.stream().map(JavaMembers::method).toList();
  }

  public static List<TypeSpec> classes(List<Nested> nested) {
    return nested.stream().map(JavaMembers::nested).toList();
  }

  private static MethodSpec method(Method method) {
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
    return spec.addCode(JavaCode.of(method.body())).build();
  }

  private static TypeSpec nested(Nested nested) {
    TypeSpec.Builder spec =
        TypeSpec.classBuilder(nested.name())
            .addJavadoc(javadoc(nested.doc()))
            .addModifiers(PRIVATE, STATIC, FINAL);
    for (Nested.Array array : nested.arrays()) {
      spec.addField(
          FieldSpec.builder(type(array.field().type()), array.field().name(), STATIC, FINAL)
              .addJavadoc(javadoc(array.doc()))
              .initializer(JavaCode.initialiser(array))
              .build());
    }
    if (!nested.setUp().isEmpty()) {
      spec.addStaticBlock(JavaCode.of(nested.setUp()));
    }
    return spec.addMethods(methods(nested.methods())).addTypes(classes(nested.nested())).build();
  }

  private static CodeBlock javadoc(String doc) {
    String text =
        doc.replaceAll("`(.+?)`", "{@code $1}").replaceAll("\\[([a-z]+)]", "{@link #$1(double)}");
    return text.isEmpty() ? CodeBlock.of("") : CodeBlock.of("$L\n", text.stripTrailing());
  }
}
