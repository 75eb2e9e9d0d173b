package dev.autoease.processor.ksp;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.processing.Dependencies;
import com.google.devtools.ksp.processing.KSPLogger;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSFile;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.TypeRef;
import dev.autoease.processor.write.kotlin.AnnotationSource;
import java.util.List;

/**
 * Writes a Multiplatform module's annotation in the first round, so that the second can read its
 * arguments. A target's run that does not see the common run's output writes a copy if it needs
 * one, and empties that at the end, or it would be declared twice.
 */
record AnnotationFile(Task task, TypeRef name, KSPLogger logger) {

  /** Returns whether this round has nothing more to do. */
  boolean write(Resolver resolver, Probes probes, SourceSets sourceSets) {
    KSClassDeclaration existing = UtilsKt.getClassDeclarationByName(resolver, name.qualifiedName());
    List<KSFile> users =
        task.isCommon() || existing != null ? List.of() : likelyUsers(resolver, sourceSets);
    if (!task.isCommon() && users.isEmpty()) {
      return false;
    }
    if (existing != null && existing.getContainingFile() != null) {
      logger.error(Message.ANNOTATION_TAKEN.format(name.qualifiedName()), existing);
      return true;
    }
    if (existing != null) {
      logger.warn(Message.ANNOTATION_IN_LIBRARY.format(name.qualifiedName()), null);
    }
    String text = AnnotationSource.of(name.packageName(), name.simpleName());
    Dependencies dependencies = new Dependencies(true, users.toArray(KSFile[]::new));
    probes.create(dependencies, name.packageName(), name.simpleName(), text);
    if (!task.isCommon()) {
      sourceSets.doWithoutCommonOutput();
      probes.emptyLater(name.packageName(), name.simpleName());
    }
    return true;
  }

  private static List<KSFile> likelyUsers(Resolver resolver, SourceSets sourceSets) {
    return Declarations.stream(resolver.getAllFiles())
        .filter(file -> !sourceSets.isLeftToCommonRun(file))
        .filter(file -> Declarations.within(file).anyMatch(Task::hasUnresolvedAnnotation))
        .toList();
  }
}
