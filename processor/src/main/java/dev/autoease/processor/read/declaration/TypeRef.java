package dev.autoease.processor.read.declaration;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.text.JavaNames;
import java.util.List;
import java.util.function.Predicate;

/**
 * A type by name. A compiler's own symbols go stale between rounds, and names do not. A Kotlin type
 * may have a name that Java cannot write.
 *
 * @param simpleNames its own, after those of the types around it
 */
public record TypeRef(String module, String packageName, List<String> simpleNames) {
  public TypeRef(String module, ClassName name) {
    this(module, name.packageName(), name.simpleNames());
  }

  /** Returns a top-level type of the same module and package. */
  public TypeRef sibling(String simpleName) {
    return new TypeRef(module, packageName, List.of(simpleName));
  }

  public TypeRef outermost() {
    return sibling(simpleNames.get(0));
  }

  /** Returns the type's name after those of the types around it. */
  public String path(String separator) {
    return String.join(separator, simpleNames);
  }

  public String simpleName() {
    return simpleNames.get(simpleNames.size() - 1);
  }

  public String qualifiedName() {
    return (packageName.isEmpty() ? "" : packageName + ".") + path(".");
  }

  /** Whether generated code can name it, in a language that can write those packages. */
  public boolean isWritable(Predicate<String> packages) {
    return packages.test(packageName) && simpleNames.stream().allMatch(JavaNames::isTypeName);
  }

  /** Returns the name for generated code. Each simple name must be a Java identifier. */
  public ClassName name() {
    return ClassName.get(
        packageName, simpleNames.get(0), simpleNames.stream().skip(1).toArray(String[]::new));
  }
}
