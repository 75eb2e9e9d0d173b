package dev.autoease.processor;

import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.autoease.processor.declaration.ConstantType;
import dev.autoease.processor.declaration.ConstantType.Flag;
import dev.autoease.processor.declaration.ConstantType.Method;
import dev.autoease.processor.declaration.ConstantType.Trait;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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
    if (!isResolved(mirror) || mirror.getKind() != TypeKind.DECLARED) {
      Trait trait = isResolved(mirror) ? Trait.PRIMITIVE_OR_ARRAY : Trait.UNRESOLVED;
      return new ConstantType(
          TypeName.get(mirror),
          mirror.toString(),
          Set.of(trait),
          List.of(),
          Set.of());
    }
    Hierarchy hierarchy = new Hierarchy(environment, Symbols.element(mirror));
    return new ConstantType(
        TypeName.get(mirror),
        mirror.toString(),
        Stream.of(Trait.values())
            .filter(trait -> has((DeclaredType) mirror, hierarchy, trait))
            .collect(toSet()),
        hierarchy.methods().stream().map(method -> method(hierarchy, method)).toList(),
        hierarchy.members().stream().map(each -> each.getSimpleName().toString()).collect(toSet()));
  }

  private boolean has(DeclaredType mirror, Hierarchy hierarchy, Trait trait) {
    TypeElement type = Symbols.element(mirror);
    Set<Modifier> modifiers = type.getModifiers();
    boolean isClass = type.getKind() == ElementKind.CLASS;
    return switch (trait) {
      case UNRESOLVED, PRIMITIVE_OR_ARRAY -> false;
      case UNRESOLVED_SUPERTYPE -> !hierarchy.isResolved();
      case INTERFACE -> type.getKind() == ElementKind.INTERFACE;
      case ABSTRACT_CLASS -> isClass && modifiers.contains(Modifier.ABSTRACT);
      case SEALED -> modifiers.contains(Modifier.SEALED);
      case HIDDEN -> !isNameable(mirror);
      case WILDCARD ->
          mirror.getTypeArguments().stream().anyMatch(each -> each.getKind() == TypeKind.WILDCARD);
      case INNER ->
          isClass && type.getNestingKind().isNested() && !modifiers.contains(Modifier.STATIC);
      case NO_CONSTRUCTOR -> isClass && constructor(type).isEmpty();
      case SERIALIZABLE -> hierarchy.includes("java.io.Serializable");
      case DEPRECATED ->
          Stream.concat(Symbols.path(type).stream(), constructor(type).stream())
              .anyMatch(environment.getElementUtils()::isDeprecated);
      case RAW -> mirror.getTypeArguments().size() < type.getTypeParameters().size();
    };
  }

  private Method method(Hierarchy hierarchy, ExecutableElement method) {
    Predicate<Flag> holds =
        flag ->
            switch (flag) {
              case OUT_OF_REACH -> !Symbols.isInheritable(method, packageName);
              case DEPRECATED -> environment.getElementUtils().isDeprecated(method);
              default -> method.getModifiers().contains(Modifier.valueOf(flag.name()));
            };
    return new Method(
        method.getSimpleName().toString(),
        hierarchy.parameters(method),
        hierarchy.erased(method.getReturnType()),
        Stream.of(Flag.values()).filter(holds).collect(toSet()));
  }

  private static boolean isResolved(TypeMirror mirror) {
    return mirror.getKind() == TypeKind.DECLARED
        ? ((DeclaredType) mirror).getTypeArguments().stream().allMatch(TypeReader::isResolved)
        : mirror.getKind() != TypeKind.ERROR;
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

  private boolean isNameable(TypeMirror mirror) {
    return switch (mirror.getKind()) {
      case DECLARED ->
          Symbols.isNameable(Symbols.element(mirror), packageName)
              && ((DeclaredType) mirror).getTypeArguments().stream().allMatch(this::isNameable);
      case ARRAY -> isNameable(((ArrayType) mirror).getComponentType());
      case WILDCARD -> {
        WildcardType wildcard = (WildcardType) mirror;
        TypeMirror bound =
            wildcard.getExtendsBound() != null
                ? wildcard.getExtendsBound()
                : wildcard.getSuperBound();
        yield bound == null || isNameable(bound);
      }
      default -> mirror.getKind() != TypeKind.TYPEVAR;
    };
  }
}
