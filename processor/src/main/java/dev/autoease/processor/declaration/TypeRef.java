package dev.autoease.processor.declaration;

import com.palantir.javapoet.ClassName;

/** A type by name. A compiler's own symbols go stale between rounds, and names do not. */
public record TypeRef(String module, ClassName name) {
  /** Returns a top-level type of the same module and package. */
  public TypeRef sibling(String simpleName) {
    return new TypeRef(module, ClassName.get(name.packageName(), simpleName));
  }

  /** Returns the type's name after those of the types around it. */
  public String path(String separator) {
    return String.join(separator, name.simpleNames());
  }
}
