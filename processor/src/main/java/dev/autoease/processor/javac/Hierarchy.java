package dev.autoease.processor.javac;

import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** What a subclass of a type gets. The compilers' own {@code getAllMembers} disagree on that. */
final class Hierarchy {
  private final ProcessingEnvironment environment;
  private final TypeElement type;
  private final Set<TypeElement> supertypes = new LinkedHashSet<>();
  private boolean resolved = true;

  Hierarchy(ProcessingEnvironment environment, TypeElement type) {
    this.environment = environment;
    this.type = type;
    add(type.asType());
    add(environment.getElementUtils().getTypeElement("java.lang.Object").asType());
  }

  private void add(TypeMirror mirror) {
    if (mirror.getKind() == TypeKind.ERROR) {
      resolved = false;
    } else if (mirror.getKind() == TypeKind.DECLARED && supertypes.add(Symbols.element(mirror))) {
      add(Symbols.element(mirror).getSuperclass());
      Symbols.element(mirror).getInterfaces().forEach(this::add);
    }
  }

  boolean isResolved() {
    return resolved;
  }

  boolean includes(String qualifiedName) {
    return supertypes.stream()
        .anyMatch(each -> each.getQualifiedName().contentEquals(qualifiedName));
  }

  /** Returns the members of every supertype, but for private ones. */
  List<Element> members() {
    List<Element> members = new ArrayList<>();
    supertypes.forEach(each -> members.addAll(each.getEnclosedElements()));
    members.removeIf(member -> member.getModifiers().contains(Modifier.PRIVATE));
    return members;
  }

  /** Returns the methods that nothing overrides, one for each signature. */
  Collection<ExecutableElement> methods() {
    List<ExecutableElement> all = new ArrayList<>(ElementFilter.methodsIn(members()));
    all.removeIf(
        method -> isInInterface(method) && method.getModifiers().contains(Modifier.STATIC));
    Map<String, ExecutableElement> methods = new TreeMap<>();
    for (ExecutableElement method : all) {
      if (all.stream().noneMatch(other -> replaces(other, method))) {
        methods.putIfAbsent(signature(method), method);
      }
    }
    return methods.values();
  }

  private boolean replaces(ExecutableElement winner, ExecutableElement loser) {
    if (!winner.getSimpleName().contentEquals(loser.getSimpleName())
        || owner(winner).equals(owner(loser))) {
      return false;
    }
    if (isInInterface(winner) != isInInterface(loser)
        && signature(winner).equals(signature(loser))) {
      // A class's public method wins over an interface's, even over one that restates Object's.
      return isInInterface(loser)
          == (isInInterface(loser) ? winner : loser).getModifiers().contains(Modifier.PUBLIC);
    }
    // ECJ's overrides() also holds from a supertype down, and between unrelated interfaces.
    boolean closer = new Hierarchy(environment, owner(winner)).supertypes.contains(owner(loser));
    return (closer || (isInInterface(loser) && !isInInterface(winner)))
        && environment.getElementUtils().overrides(winner, loser, type);
  }

  private static TypeElement owner(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  private static boolean isInInterface(Element member) {
    return owner(member).getKind().isInterface();
  }

  private String signature(ExecutableElement method) {
    return Symbols.name(method) + parameters(method);
  }

  List<String> parameters(ExecutableElement method) {
    return method.getParameters().stream().map(parameter -> erased(parameter.asType())).toList();
  }

  String erased(TypeMirror mirror) {
    return TypeName.get(
            mirror.getKind() == TypeKind.VOID ? mirror : environment.getTypeUtils().erasure(mirror))
        .toString();
  }
}
