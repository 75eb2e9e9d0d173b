package org.gradle.internal.compiler.java;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.File;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.tools.JavaCompiler.CompilationTask;

/**
 * Stands in for the one module that Gradle's API jar lacks, which Gradle loads by this name. It
 * tells Gradle which classes each source made, and who used whose constants.
 */
public final class IncrementalCompileTask implements CompilationTask, TaskListener {
  private final JavacTask javac;
  private final Function<File, Optional<String>> relativePath;
  private final Consumer<String> backUp;
  private final Consumer<Map<String, Set<String>>> onDone;
  private final BiConsumer<String, String> onAccessibleUse;
  private final BiConsumer<String, String> onPrivateUse;
  private final Map<String, Set<String>> classesBySource = new HashMap<>();

  public IncrementalCompileTask(
      CompilationTask task,
      Function<File, Optional<String>> relativePath,
      Consumer<String> backUp,
      Consumer<Map<String, Set<String>>> onDone,
      BiConsumer<String, String> onAccessibleUse,
      BiConsumer<String, String> onPrivateUse) {
    javac = (JavacTask) task;
    this.relativePath = relativePath;
    this.backUp = backUp;
    this.onDone = onDone;
    this.onAccessibleUse = onAccessibleUse;
    this.onPrivateUse = onPrivateUse;
  }

  @Override
  public void addModules(Iterable<String> names) {
    javac.addModules(names);
  }

  @Override
  public void setProcessors(Iterable<? extends Processor> processors) {
    javac.setProcessors(processors);
  }

  @Override
  public void setLocale(Locale locale) {
    javac.setLocale(locale);
  }

  @Override
  public Boolean call() {
    javac.addTaskListener(this);
    try {
      return javac.call();
    } finally {
      onDone.accept(classesBySource);
    }
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.GENERATE) {
      relativePath
          .apply(new File(event.getSourceFile().getName()))
          .ifPresent(
              path -> {
                String type = name(event.getTypeElement());
                classesBySource.computeIfAbsent(path, key -> new TreeSet<>()).add(type);
                backUp.accept(type);
              });
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE) {
      TreePath type = Trees.instance(javac).getPath(event.getTypeElement());
      if (type != null) {
        new ConstantUses().scan(type, null);
      }
    }
  }

  private String name(Element type) {
    return type.getSimpleName().contentEquals("module-info")
        ? "module-info"
        : javac.getElements().getBinaryName((TypeElement) type).toString();
  }

  private final class ConstantUses extends TreePathScanner<Void, Void> {
    private final Trees trees = Trees.instance(javac);

    @Override
    public Void visitIdentifier(IdentifierTree tree, Void unused) {
      noteUse();
      return null;
    }

    @Override
    public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
      noteUse();
      return super.visitMemberSelect(tree, null);
    }

    private void noteUse() {
      if (trees.getElement(getCurrentPath()) instanceof VariableElement used
          && used.getConstantValue() != null
          && used.getEnclosingElement() instanceof TypeElement origin) {
        boolean accessible = false;
        TreePath at = getCurrentPath();
        for (; !(at.getLeaf() instanceof ClassTree); at = at.getParentPath()) {
          accessible |= at.getLeaf() instanceof VariableTree field && mayBeInlined(field);
        }
        (accessible ? onAccessibleUse : onPrivateUse)
            .accept(name(origin), name(trees.getElement(at)));
      }
    }

    /** Gradle's rule, which goes by the modifiers as written. */
    private static boolean mayBeInlined(VariableTree field) {
      Set<Modifier> flags = field.getModifiers().getFlags();
      return flags.containsAll(Set.of(Modifier.STATIC, Modifier.FINAL))
          && !flags.contains(Modifier.PRIVATE)
          && field.getInitializer() != null
          && !(field.getInitializer() instanceof MethodInvocationTree);
    }
  }
}
