package dev.autoease.processor.javac;

import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.autoease.processor.read.declaration.ConstantType;
import dev.autoease.processor.read.declaration.ConstantType.InheritedMethod;
import dev.autoease.processor.read.declaration.ConstantType.Trait;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/** Copies what a subclass in a given package would see of a type. */
record TypeReader(ProcessingEnvironment environment, String packageName) {
  ConstantType read(TypeMirror mirror) {
    List<ClassName> unresolved =
        parts(mirror).filter(part -> part.getKind() == TypeKind.ERROR).map(this::guess).toList();
    if (mirror.getKind() != TypeKind.DECLARED) {
      Set<Trait> traits =
          mirror.getKind() == TypeKind.ERROR ? Set.of() : Set.of(Trait.PRIMITIVE_OR_ARRAY);
      return ConstantType.withoutMembers(name(mirror), mirror.toString(), unresolved, traits);
    }
    Hierarchy hierarchy = new Hierarchy(environment, Symbols.element(mirror));
    return new ConstantType(
        name(mirror),
        mirror.toString(),
        unresolved,
        Stream.of(Trait.values())
            .filter(trait -> has((DeclaredType) mirror, hierarchy, trait))
            .collect(toSet()),
        hierarchy.methods().stream().map(method -> method(hierarchy, method)).toList(),
        hierarchy.members().stream().map(Symbols::name).collect(toSet()),
        null,
        null);
  }

  private boolean has(DeclaredType mirror, Hierarchy hierarchy, Trait trait) {
    TypeElement type = Symbols.element(mirror);
    Set<Modifier> modifiers = type.getModifiers();
    boolean isClass = type.getKind() == ElementKind.CLASS;
    return switch (trait) {
      case PRIMITIVE_OR_ARRAY, INFERRED -> false;
      // That is how kapt spells one.
      case FUNCTION -> Symbols.packageName(type).equals("kotlin.jvm.functions");
      case UNRESOLVED_SUPERTYPE -> !hierarchy.isResolved();
      case INTERFACE -> type.getKind() == ElementKind.INTERFACE;
      case ABSTRACT_CLASS -> isClass && modifiers.contains(Modifier.ABSTRACT);
      case SEALED -> modifiers.contains(Modifier.SEALED);
      case HIDDEN ->
          parts(mirror).anyMatch(part -> part.getKind() == TypeKind.TYPEVAR)
              || classes(mirror)
                  .anyMatch(
                      part ->
                          !Symbols.isNameable(
                              environment.getElementUtils(), part.asElement(), packageName));
      case WILDCARD ->
          mirror.getTypeArguments().stream().anyMatch(each -> each.getKind() == TypeKind.WILDCARD);
      case INNER ->
          isClass && type.getNestingKind().isNested() && !modifiers.contains(Modifier.STATIC);
      case NO_CONSTRUCTOR -> isClass && constructor(type).isEmpty();
      case SERIALIZABLE -> hierarchy.includes("java.io.Serializable");
      case DEPRECATED ->
          Stream.concat(
                  classes(mirror).flatMap(part -> Symbols.path(part.asElement()).stream()),
                  constructor(type).stream())
              .anyMatch(environment.getElementUtils()::isDeprecated);
      case RAW ->
          classes(mirror)
              .anyMatch(
                  part ->
                      part.getTypeArguments().size()
                          < Symbols.element(part).getTypeParameters().size());
    };
  }

  private InheritedMethod method(Hierarchy hierarchy, ExecutableElement method) {
    return InheritedMethod.of(
        Symbols.name(method),
        hierarchy.parameters(method),
        hierarchy.erased(method.getReturnType()),
        flag ->
            switch (flag) {
              case OUT_OF_REACH -> !Symbols.isInheritable(method, packageName);
              case DEPRECATED -> environment.getElementUtils().isDeprecated(method);
              default -> method.getModifiers().contains(Modifier.valueOf(flag.name()));
            });
  }

  /** Returns a type, and every type within it. */
  private static Stream<TypeMirror> parts(TypeMirror mirror) {
    Stream<? extends TypeMirror> within =
        switch (mirror.getKind()) {
          case DECLARED -> ((DeclaredType) mirror).getTypeArguments().stream();
          case ARRAY -> Stream.of(((ArrayType) mirror).getComponentType());
          case WILDCARD ->
              Stream.concat(
                  Stream.ofNullable(((WildcardType) mirror).getExtendsBound()),
                  Stream.ofNullable(((WildcardType) mirror).getSuperBound()));
          default -> Stream.empty();
        };
    return Stream.concat(Stream.of(mirror), within.flatMap(TypeReader::parts));
  }

  private static Stream<DeclaredType> classes(TypeMirror mirror) {
    return parts(mirror)
        .filter(part -> part.getKind() == TypeKind.DECLARED)
        .map(DeclaredType.class::cast);
  }

  /** As {@link TypeName#get}, which cannot name what is unresolved. */
  private TypeName name(TypeMirror mirror) {
    if (parts(mirror).noneMatch(part -> part.getKind() == TypeKind.ERROR)) {
      return TypeName.get(mirror);
    }
    return switch (mirror.getKind()) {
      case DECLARED ->
          ParameterizedTypeName.get(
              ClassName.get(Symbols.element(mirror)),
              ((DeclaredType) mirror)
                  .getTypeArguments().stream().map(this::name).toArray(TypeName[]::new));
      case ARRAY -> ArrayTypeName.of(name(((ArrayType) mirror).getComponentType()));
      case WILDCARD -> {
        WildcardType wildcard = (WildcardType) mirror;
        yield wildcard.getExtendsBound() != null
            ? WildcardTypeName.subtypeOf(name(wildcard.getExtendsBound()))
            : WildcardTypeName.supertypeOf(name(Objects.requireNonNull(wildcard.getSuperBound())));
      }
      default -> guess(mirror);
    };
  }

  private ClassName guess(TypeMirror unresolved) {
    return ConstantType.guess(packageName, unresolved.toString());
  }

  /** Returns the constructor that a subclass calls when it passes no arguments. */
  private Optional<ExecutableElement> constructor(TypeElement type) {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(each -> each.getParameters().size() == (each.isVarArgs() ? 1 : 0))
        .filter(each -> Symbols.isInheritable(each, packageName))
        .filter(each -> each.getThrownTypes().stream().allMatch(this::isUnchecked))
        .findFirst();
  }

  private boolean isUnchecked(TypeMirror thrown) {
    return thrown.getKind() == TypeKind.DECLARED
        && Stream.of("java.lang.RuntimeException", "java.lang.Error")
            .anyMatch(new Hierarchy(environment, Symbols.element(thrown))::includes);
  }
}
