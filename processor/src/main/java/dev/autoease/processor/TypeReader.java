package dev.autoease.processor;

import java.util.Optional;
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

/** Finds why a class in a given package could not be a subtype of some type. */
public record TypeReader(ProcessingEnvironment environment, String packageName) {
  /** Returns the reason as a clause, if there is one. */
  public Optional<String> to(TypeMirror mirror) {
    if (mirror.getKind() != TypeKind.DECLARED) {
      return Optional.of("it is not a class or an interface");
    }
    TypeElement type = Symbols.element(mirror);
    boolean isClass = type.getKind() == ElementKind.CLASS;
    if (isClass
        ? !type.getModifiers().contains(Modifier.ABSTRACT)
        : type.getKind() != ElementKind.INTERFACE) {
      return Optional.of("it is not an interface or an abstract class");
    }
    if (type.getModifiers().contains(Modifier.SEALED)) {
      return Optional.of("it is sealed");
    }
    if (!isNameable(mirror)) {
      return Optional.of("it is not visible to other classes of this package");
    }
    if (((DeclaredType) mirror)
        .getTypeArguments().stream().anyMatch(each -> each.getKind() == TypeKind.WILDCARD)) {
      return Optional.of("it has a wildcard for a type argument");
    }
    if (isClass
        && type.getNestingKind().isNested()
        && !type.getModifiers().contains(Modifier.STATIC)) {
      return Optional.of("it is an inner class, not a static one");
    }
    return isClass && constructor(type).isEmpty()
        ? Optional.of("it has no accessible constructor without parameters and checked exceptions")
        : Optional.empty();
  }

  /** Returns the constructor that a subclass calls when it passes no arguments. */
  public Optional<ExecutableElement> constructor(TypeElement type) {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(each -> each.getParameters().size() == (each.isVarArgs() ? 1 : 0))
        .filter(each -> Symbols.isInheritable(each, packageName))
        .filter(each -> each.getThrownTypes().stream().allMatch(this::isUnchecked))
        .findFirst();
  }

  private boolean isUnchecked(TypeMirror thrown) {
    return isA(thrown, "java.lang.RuntimeException") || isA(thrown, "java.lang.Error");
  }

  private boolean isA(TypeMirror type, String supertype) {
    return environment
        .getTypeUtils()
        .isSubtype(type, environment.getElementUtils().getTypeElement(supertype).asType());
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
