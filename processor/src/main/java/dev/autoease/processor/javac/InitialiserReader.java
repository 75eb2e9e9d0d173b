package dev.autoease.processor.javac;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.autoease.processor.read.declaration.ConstantType;
import dev.autoease.processor.read.declaration.Initialiser;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Reads the names in a field's initialiser, which only javac's own API shows. It has not resolved
 * them yet.
 */
final class InitialiserReader extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final Set<String> names = new LinkedHashSet<>();

  /** The simple names that follow {@code new}, or that {@code evaluate} is called on. */
  private final Set<String> classNames = new LinkedHashSet<>();

  private InitialiserReader() {}

  static Initialiser read(Trees trees, Elements elements, VariableElement field) {
    TreePath path = trees.getPath(field);
    if (path == null || !(path.getLeaf() instanceof VariableTree variable)) {
      return Initialiser.HIDDEN;
    }
    InitialiserReader reader = new InitialiserReader();
    reader.scan(variable.getInitializer(), null);
    List<String> imports =
        Imports.of(path.getCompilationUnit(), Symbols.isCompact(elements, field), elements);
    return new Initialiser(
        reader.names.stream()
            .flatMap(name -> meanings(name, imports))
            .map(name -> ConstantType.guess(Symbols.packageName(field), name))
            .toList(),
        reader.classNames.stream()
            .filter(name -> !isKnown(elements, field, name, imports))
            .toList());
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

  /**
   * Whether a simple name is imported, or is that of a type or a member in scope. Types of the
   * package are for the caller.
   */
  private static boolean isKnown(
      Elements elements, VariableElement field, String name, List<String> imports) {
    Stream<TypeElement> importedFrom =
        imports.stream()
            .filter(each -> each.endsWith(".*"))
            .flatMap(each -> Stream.ofNullable(elements.getTypeElement(each.replace(".*", ""))));
    return imports.stream()
            .anyMatch(
                each ->
                    each.endsWith("." + name)
                        || (each.endsWith("*")
                            && elements.getTypeElement(each.replace("*", name)) != null))
        || elements.getTypeElement("java.lang." + name) != null
        || Stream.concat(ElementFilter.typesIn(Symbols.path(field)).stream(), importedFrom)
            .flatMap(type -> elements.getAllMembers(type).stream())
            .anyMatch(member -> member.getSimpleName().contentEquals(name));
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree identifier, @Nullable Void unused) {
    names.add(identifier.getName().toString());
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree select, @Nullable Void unused) {
    if (SourceVersion.isName(select.toString())) {
      names.add(select.toString());
    }
    if (select.getIdentifier().contentEquals("evaluate")) {
      noteClass(select.getExpression());
    }
    return super.visitMemberSelect(select, null);
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree reference, @Nullable Void unused) {
    noteClass(reference.getQualifierExpression());
    return super.visitMemberReference(reference, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree creation, @Nullable Void unused) {
    noteClass(creation.getIdentifier());
    return super.visitNewClass(creation, null);
  }

  private void noteClass(Tree tree) {
    // A lambda's parameter starts in lower case.
    if (tree instanceof IdentifierTree identifier
        && Character.isUpperCase(identifier.getName().charAt(0))) {
      classNames.add(identifier.getName().toString());
    }
  }
}
