package dev.autoease.processor.javac;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.autoease.processor.read.declaration.TypeRef;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Finds a type's element of the current round. javac does not find the class of a compact source
 * file by its name, and gives it a new element in each round, so that one is found by its tree.
 */
final class TypeFinder {
  private final Elements elements;
  private final @Nullable Trees trees;
  private final Map<TypeRef, Supplier<TypeElement>> compactClasses = new HashMap<>();

  TypeFinder(Elements elements, @Nullable Trees trees) {
    this.elements = elements;
    this.trees = trees;
  }

  /** Notes a top-level type of this compilation. */
  void addSource(TypeElement type) {
    if (Symbols.isCompact(elements, type)) {
      TreePath path = trees == null ? null : trees.getPath(type);
      compactClasses.put(
          Symbols.ref(elements, type),
          () -> trees == null || path == null ? type : (TypeElement) trees.getElement(path));
    }
  }

  Optional<TypeElement> find(TypeRef ref) {
    Supplier<TypeElement> compact = compactClasses.get(ref.outermost());
    if (compact == null) {
      return Symbols.byName(elements, ref);
    }
    Optional<TypeElement> found = Optional.of(compact.get());
    for (String name : ref.simpleNames().subList(1, ref.simpleNames().size())) {
      found = found.flatMap(outer -> member(outer, name));
    }
    return found;
  }

  private static Optional<TypeElement> member(TypeElement outer, String name) {
    return ElementFilter.typesIn(outer.getEnclosedElements()).stream()
        .filter(type -> type.getSimpleName().contentEquals(name))
        .findFirst();
  }
}
