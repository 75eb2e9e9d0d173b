package dev.autoease.processor.declaration;

import java.util.Optional;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;

/** A type by name. Elements go stale between rounds, and names do not. */
public record TypeRef(String module, String name) {
  public static TypeRef of(Elements elements, TypeElement type) {
    ModuleElement module = elements.getModuleOf(type);
    return new TypeRef(
        module == null ? "" : module.getQualifiedName().toString(),
        type.getQualifiedName().toString());
  }

  /** Returns another type of the same module. */
  public TypeRef sibling(String qualifiedName) {
    return new TypeRef(module, qualifiedName);
  }

  public Optional<TypeElement> find(Elements elements) {
    ModuleElement named = module.isEmpty() ? null : elements.getModuleElement(module);
    return Optional.ofNullable(
            named == null ? elements.getTypeElement(name) : elements.getTypeElement(named, name))
        .filter(type -> type.asType().getKind() == TypeKind.DECLARED);
  }
}
