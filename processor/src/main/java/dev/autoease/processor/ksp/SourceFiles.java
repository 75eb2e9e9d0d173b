package dev.autoease.processor.ksp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toCollection;

import com.google.devtools.ksp.processing.Dependencies;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSFile;
import com.google.devtools.ksp.symbol.KSTypeAlias;
import com.google.devtools.ksp.symbol.Origin;
import dev.autoease.processor.read.declaration.TypeRef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The module's files as far as a round shows them, and which of them our outputs depend on.
 *
 * <p>KSP does not trace a library's top-level constant or alias, nor a Java constant, to the file
 * that uses it. So every output is aggregating, which has it made again after any edit. A deletion
 * is no edit to KSP: it only affects what was traced to the deleted file. Where that is not enough,
 * the outputs depend on every file. That is the exception, because it also has the module's other
 * processors read every file in every run.
 */
final class SourceFiles {
  private final Set<String> userPaths = new HashSet<>();
  private List<KSFile> alwaysRead = List.of();
  private List<KSFile> known = List.of();
  private Set<TypeRef> topLevelTypes = Set.of();
  private boolean dependsOnEveryFile;

  /** An incremental run is given only some files, so the neighbours of curves are looked up. */
  void startRound(Resolver resolver, List<KSFile> withCurves) {
    if (withCurves.isEmpty()) {
      return;
    }
    List<KSDeclaration> neighbours =
        withCurves.stream()
            .map(file -> file.getPackageName().asString())
            .distinct()
            .flatMap(name -> Declarations.stream(resolver.getDeclarationsFromPackage(name)))
            .filter(each -> each.getContainingFile() != null)
            .toList();
    topLevelTypes =
        neighbours.stream()
            .filter(each -> each instanceof KSClassDeclaration || each instanceof KSTypeAlias)
            .map(Declarations::ref)
            .collect(toCollection(LinkedHashSet::new));
    known =
        Stream.concat(
                Declarations.stream(resolver.getAllFiles()),
                neighbours.stream().map(KSDeclaration::getContainingFile))
            .distinct()
            .toList();
    // One curve may use another's class. An actual alias can only be found in a file that KSP hands
    // over.
    alwaysRead =
        known.stream().filter(file -> withCurves.contains(file) || hasActualAlias(file)).toList();
    // Only the first round is free of generated files.
    if (userPaths.isEmpty()) {
      known.forEach(file -> userPaths.add(file.getFilePath()));
      dependsOnEveryFile |= known.stream().anyMatch(file -> file.getOrigin() == Origin.JAVA);
    }
  }

  /** Returns the classes and aliases in the sources of each package that has curves. */
  Set<TypeRef> topLevelTypes() {
    return topLevelTypes;
  }

  boolean isUsers(@Nullable KSFile file) {
    return file != null && userPaths.contains(file.getFilePath());
  }

  /** Whether any Kotlin source has that text. The answer makes the outputs depend on every file. */
  boolean kotlinMentions(String text) throws IOException {
    dependOnEveryFile();
    for (KSFile file : known) {
      if (file.getOrigin() == Origin.KOTLIN
          && isUsers(file)
          && new String(Files.readAllBytes(Path.of(file.getFilePath())), UTF_8).contains(text)) {
        return true;
      }
    }
    return false;
  }

  void dependOnEveryFile() {
    dependsOnEveryFile = true;
  }

  Dependencies dependencies() {
    return dependsOnEveryFile
        ? Dependencies.Companion.getALL_FILES()
        : new Dependencies(true, alwaysRead.toArray(KSFile[]::new));
  }

  private static boolean hasActualAlias(KSFile file) {
    return Declarations.stream(file.getDeclarations())
        .anyMatch(each -> each instanceof KSTypeAlias && each.isActual());
  }
}
