package dev.autoease.processor.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Lists what a source file imports. A module's import counts as one of each of its packages. */
final class Imports {
  private Imports() {}

  /** Returns names such as {@code java.util.List} and {@code java.util.*}. */
  static List<String> of(CompilationUnitTree file, boolean isCompact, Elements elements) {
    return Stream.concat(
            file.getImports().stream().flatMap(each -> names(each, elements)),
            isCompact ? packagesOf("java.base", elements) : Stream.empty())
        .toList();
  }

  private static Stream<String> names(ImportTree tree, Elements elements) {
    String name = tree.getQualifiedIdentifier().toString();
    // JDK 17 has no method that tells.
    return tree.toString().startsWith("import module ")
        ? packagesOf(name, elements)
        : Stream.of(name);
  }

  private static Stream<String> packagesOf(String moduleName, Elements elements) {
    Set<ModuleElement> modules = new LinkedHashSet<>();
    Stream.ofNullable(elements.getModuleElement(moduleName))
        .forEach(module -> addWithTransitive(module, modules));
    return modules.stream()
        .flatMap(module -> ElementFilter.exportsIn(module.getDirectives()).stream())
        .map(export -> export.getPackage().getQualifiedName() + ".*");
  }

  private static void addWithTransitive(ModuleElement module, Set<ModuleElement> modules) {
    if (modules.add(module)) {
      ElementFilter.requiresIn(module.getDirectives()).stream()
          .filter(ModuleElement.RequiresDirective::isTransitive)
          .forEach(required -> addWithTransitive(required.getDependency(), modules));
    }
  }
}
