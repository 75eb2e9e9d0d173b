package dev.autoease.processor.javac;

import com.palantir.javapoet.ClassName;
import com.sun.source.util.Trees;
import dev.autoease.processor.read.declaration.Owner;
import dev.autoease.processor.read.declaration.TypeRef;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.lang.model.element.Element;
import javax.tools.StandardLocation;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.jspecify.annotations.Nullable;

/**
 * Gradle's record of what a compilation generated, from which it plans the next one. Gradle has no
 * API for it. Where it cannot be reached, files name no origin, and Gradle then always compiles the
 * whole module. Under any other tool, nothing is recorded.
 */
public final class GradleLedger {
  private record Handles(
      Object result,
      Method addGeneratedType,
      Method getAggregatingTypes,
      Method setFullRebuildCause) {}

  private final Filer filer;
  private final @Nullable Trees trees;
  private final boolean isGradle;
  private final @Nullable Handles handles;

  public GradleLedger(Filer filer, @Nullable Trees trees) {
    this.filer = filer;
    this.trees = trees;
    isGradle = filer.getClass().getName().startsWith("org.gradle.");
    // Without trees, no token would be seen.
    handles = isGradle && trees != null ? open(filer) : null;
  }

  private static @Nullable Handles open(Filer filer) {
    try {
      Object result =
          FieldUtils.readField(FieldUtils.readField(filer, "strategy", true), "result", true);
      return new Handles(
          result,
          result.getClass().getMethod("addGeneratedType", String.class, Set.class),
          result.getClass().getMethod("getGeneratedAggregatingTypes"),
          result.getClass().getMethod("setFullRebuildCause", String.class));
    } catch (ReflectiveOperationException | RuntimeException e) {
      return null;
    }
  }

  /** Returns the originating elements of a file that is written for an owner. */
  public Element[] origins(Element owner) {
    return isGradle && handles == null ? new Element[0] : new Element[] {owner};
  }

  /**
   * Records a class that is up to date, and so is not written. Gradle would forget whose it is, and
   * then neither delete it nor compile its users when the owner changes.
   */
  public void keep(TypeRef generated, TypeRef owner) {
    if (handles != null) {
      call(
          handles.addGeneratedType(),
          handles.result(),
          generated.qualifiedName(),
          Set.of(owner.outermost().qualifiedName()));
    }
  }

  /**
   * Has an owner count as edited after any edit, if a curve of it takes a value from another class.
   * Gradle does not follow a constant through a private field or a nested class to the generated
   * one. It also forgets an annotation's use of a constant whose class it compiles for a helper's
   * sake.
   */
  @SuppressWarnings("unchecked") // The set is Gradle's, and holds the names of classes.
  public void watchTokens(Owner owner, Element type) {
    ClassName own = owner.ref().outermost().name();
    if (handles == null
        || owner.constants().stream()
            .flatMap(constant -> constant.tokenClasses().stream())
            .allMatch(each -> each.equals(own) || each.canonicalName().startsWith("java."))) {
      return;
    }
    if (isGenerated(type)) {
      // Gradle would delete that source, and not have its processor write it again.
      call(
          handles.setFullRebuildCause(),
          handles.result(),
          "a curve of the generated " + own + " takes a value from another class");
    } else {
      ((Set<String>) call(handles.getAggregatingTypes(), handles.result()))
          .add(own.canonicalName());
    }
  }

  private boolean isGenerated(Element type) {
    URI source =
        Objects.requireNonNull(trees).getPath(type).getCompilationUnit().getSourceFile().toUri();
    try {
      URI generated = filer.getResource(StandardLocation.SOURCE_OUTPUT, "", "any").toUri();
      return Path.of(source).startsWith(Path.of(generated).resolveSibling(""));
    } catch (IOException e) {
      // With several modules there is no one folder, and compiling everything is always right.
      return true;
    }
  }

  private static Object call(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
