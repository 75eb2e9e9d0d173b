package dev.autoease.processor.javac;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.read.declaration.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;

/** Questions about elements that both compilers answer alike. */
final class Symbols {
  private Symbols() {}

  static TypeRef ref(Elements elements, TypeElement type) {
    ModuleElement module = elements.getModuleOf(type);
    return new TypeRef(
        module == null ? "" : module.getQualifiedName().toString(), ClassName.get(type));
  }

  static String name(Element element) {
    return element.getSimpleName().toString();
  }

  static Optional<TypeElement> byName(Elements elements, TypeRef ref) {
    ModuleElement module = ref.module().isEmpty() ? null : elements.getModuleElement(ref.module());
    String name = ref.qualifiedName();
    return Optional.ofNullable(
            module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name))
        .filter(type -> type.asType().getKind() == TypeKind.DECLARED);
  }

  /** Whether the element is in a compact source file, whose class no code can name. */
  static boolean isCompact(Elements elements, Element element) {
    return packageName(element).isEmpty()
        && path(element).get(0) instanceof TypeElement outermost
        && byName(elements, ref(elements, outermost)).filter(outermost::equals).isEmpty();
  }

  static Optional<AnnotationMirror> annotation(Element element, String name) {
    return element.getAnnotationMirrors().stream()
        .filter(
            mirror -> element(mirror.getAnnotationType()).getQualifiedName().contentEquals(name))
        .map(AnnotationMirror.class::cast)
        .findFirst();
  }

  /** Returns an array's elements, or a lone value. */
  static List<AnnotationValue> elements(AnnotationValue value) {
    return value.getValue() instanceof List<?> array
        ? array.stream().map(AnnotationValue.class::cast).toList()
        : List.of(value);
  }

  static TypeElement element(TypeMirror declaredType) {
    return (TypeElement) ((DeclaredType) declaredType).asElement();
  }

  /** Returns the element after the types that enclose it, the outermost first. */
  static List<Element> path(Element element) {
    List<Element> path = new ArrayList<>();
    for (Element each = element;
        each != null && each.getKind() != ElementKind.PACKAGE;
        each = each.getEnclosingElement()) {
      path.add(0, each);
    }
    return path;
  }

  static String packageName(Element element) {
    return path(element).get(0).getEnclosingElement() instanceof PackageElement found
        ? found.getQualifiedName().toString()
        : "";
  }

  /** Whether code in another package can reach the element, if only from a subclass. */
  static boolean isExposed(Element element) {
    return path(element).stream().allMatch(Symbols::isPublicOrProtected);
  }

  /** Whether a top-level class in that package can name the type. */
  static boolean isNameable(Elements elements, Element type, String fromPackage) {
    boolean samePackage = packageName(type).equals(fromPackage);
    Predicate<Set<Modifier>> isVisible =
        each -> samePackage ? !each.contains(Modifier.PRIVATE) : each.contains(Modifier.PUBLIC);
    return !isCompact(elements, type)
        && path(type).stream().map(Element::getModifiers).allMatch(isVisible);
  }

  /** Whether a subclass in that package can use the member. */
  static boolean isInheritable(Element member, String intoPackage) {
    return isPublicOrProtected(member)
        || (!member.getModifiers().contains(Modifier.PRIVATE)
            && packageName(member).equals(intoPackage));
  }

  private static boolean isPublicOrProtected(Element element) {
    return element.getKind() == ElementKind.ENUM_CONSTANT
        || element.getModifiers().contains(Modifier.PUBLIC)
        || element.getModifiers().contains(Modifier.PROTECTED);
  }
}
