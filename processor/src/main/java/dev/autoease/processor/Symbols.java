package dev.autoease.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Questions about elements that both compilers answer alike. */
public final class Symbols {
  private Symbols() {}

  public static boolean isString(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && element(type).getQualifiedName().contentEquals("java.lang.String");
  }

  public static TypeElement element(TypeMirror declaredType) {
    return (TypeElement) ((DeclaredType) declaredType).asElement();
  }

  public static boolean isStaticFinal(VariableElement field) {
    return field.getKind() == ElementKind.ENUM_CONSTANT
        || field.getModifiers().containsAll(Set.of(Modifier.STATIC, Modifier.FINAL));
  }

  /** Returns the element after the types that enclose it, the outermost first. */
  public static List<Element> path(Element element) {
    List<Element> path = new ArrayList<>();
    for (Element each = element;
        each != null && each.getKind() != ElementKind.PACKAGE;
        each = each.getEnclosingElement()) {
      path.add(0, each);
    }
    return path;
  }

  /** Returns the names along the element's {@link #path}. */
  public static String pathName(Element element, String separator) {
    return String.join(separator, path(element).stream().map(Element::getSimpleName).toList());
  }

  public static String packageName(Element element) {
    return path(element).get(0).getEnclosingElement() instanceof PackageElement found
        ? found.getQualifiedName().toString()
        : "";
  }

  /** Whether code in another package can reach the element, if only from a subclass. */
  public static boolean isExposed(Element element) {
    return path(element).stream().allMatch(Symbols::isPublicOrProtected);
  }

  /** Whether a top-level class in that package can name the type. */
  static boolean isNameable(Element type, String fromPackage) {
    boolean samePackage = packageName(type).equals(fromPackage);
    return path(type).stream()
        .map(Element::getModifiers)
        .allMatch(
            each ->
                samePackage ? !each.contains(Modifier.PRIVATE) : each.contains(Modifier.PUBLIC));
  }

  /** Whether a subclass in that package can use the member. */
  public static boolean isInheritable(Element member, String intoPackage) {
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
