package dev.autoease.processor;

import com.palantir.javapoet.ClassName;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.autoease.processor.declaration.ConstantType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Reads the names in a field's initialiser, which only javac's own API shows. */
final class Initialisers extends TreeScanner<@Nullable Void, Set<String>> {
  private Initialisers() {}

  /**
   * Returns every top-level class that a name in the initialiser could stand for. The compiler has
   * not resolved those names yet.
   *
   * @throws IllegalArgumentException if the environment is not javac's own
   */
  static List<ClassName> mentions(ProcessingEnvironment environment, VariableElement field) {
    TreePath path = Trees.instance(environment).getPath(field);
    if (path == null || !(path.getLeaf() instanceof VariableTree variable)) {
      return List.of();
    }
    Set<String> names = new LinkedHashSet<>();
    new Initialisers().scan(variable.getInitializer(), names);
    List<String> imports =
        path.getCompilationUnit().getImports().stream()
            .map(each -> each.getQualifiedIdentifier().toString())
            .toList();
    return names.stream()
        .flatMap(name -> meanings(name, imports))
        .map(name -> ConstantType.guess(Symbols.packageName(field), name))
        .toList();
  }

  private static Stream<String> meanings(String name, List<String> imports) {
    Optional<String> imported =
        imports.stream().filter(each -> each.endsWith("." + name)).findFirst();
    return imported.isPresent() || name.contains(".")
        ? Stream.of(imported.orElse(name))
        : Stream.concat(
            Stream.of(name),
            imports.stream()
                .filter(each -> each.endsWith("*"))
                .map(each -> each.replace("*", name)));
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree identifier, Set<String> names) {
    names.add(identifier.getName().toString());
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree select, Set<String> names) {
    if (SourceVersion.isName(select.toString())) {
      names.add(select.toString());
    }
    return super.visitMemberSelect(select, names);
  }
}
