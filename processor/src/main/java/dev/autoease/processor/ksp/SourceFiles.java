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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The module's files as far as a round shows them, and which of them our outputs depend on.
 *
 * <p>KSP does not trace a library's top-level constant or alias, nor a Java constant, to the file
 * that uses it. So every output is aggregating, which has it made again after any edit or deletion.
 * No output depends on every file, since the module's other processors would then read them all.
 */
final class SourceFiles {
  private final Set<String> userPaths = new HashSet<>();
  private List<KSFile> alwaysRead = List.of();
  private List<KSFile> known = List.of();
  private Set<TypeRef> topLevelTypes = Set.of();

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
    // Every run needs all files with curves, since one curve may use another's class. It also needs
    // those with an actual typealias, which KSP does not find by name.
    alwaysRead =
        known.stream().filter(file -> withCurves.contains(file) || hasActualAlias(file)).toList();
    // Only the first round is free of generated files.
    if (userPaths.isEmpty()) {
      known.forEach(file -> userPaths.add(file.getFilePath()));
    }
  }

  /** Returns the classes and aliases in the sources of each package that has curves. */
  Set<TypeRef> topLevelTypes() {
    return topLevelTypes;
  }

  /** Returns the user's Kotlin sources that have that text. */
  List<KSFile> kotlinMentioning(String text) throws IOException {
    List<KSFile> found = new ArrayList<>();
    for (KSFile file : known) {
      if (file.getOrigin() == Origin.KOTLIN
          && userPaths.contains(file.getFilePath())
          && text(file).contains(text)) {
        found.add(file);
      }
    }
    return found;
  }

  static String text(KSFile file) throws IOException {
    return new String(Files.readAllBytes(Path.of(file.getFilePath())), UTF_8);
  }

  /** Returns what an output depends on, if it needs {@code more} files in every run. */
  Dependencies dependencies(List<KSFile> more) {
    return new Dependencies(
        true, Stream.concat(alwaysRead.stream(), more.stream()).toArray(KSFile[]::new));
  }

  private static boolean hasActualAlias(KSFile file) {
    return Declarations.stream(file.getDeclarations())
        .anyMatch(each -> each instanceof KSTypeAlias && each.isActual());
  }
}
