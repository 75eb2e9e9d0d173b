package dev.autoease.processor.ksp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSFile;
import dev.autoease.processor.write.kotlin.KotlinLanguage;
import java.io.BufferedReader;
import java.io.FileReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The classes that the common run has generated, which a target's run has among its sources. The
 * first line of each names its constant.
 */
final class CommonClasses {
  /** By package. Each is read before this run writes any class into it. */
  private final Map<String, Set<String>> firstLines = new HashMap<>();

  /** An actual constant has the name of a common one, and may have another curve. */
  boolean includeThatOf(Resolver resolver, KSDeclaration constant) {
    Set<String> lines =
        firstLines.computeIfAbsent(
            constant.getPackageName().asString(), name -> firstLinesIn(resolver, name));
    return !Declarations.isActual(constant)
        && lines.contains(KotlinLanguage.firstLine(OwnerSymbols.pathInCommonRun(constant)));
  }

  private static Set<String> firstLinesIn(Resolver resolver, String packageName) {
    return Declarations.filesOf(resolver, packageName)
        .distinct()
        .map(CommonClasses::firstLine)
        .collect(toSet());
  }

  private static String firstLine(KSFile file) {
    try (BufferedReader text = new BufferedReader(new FileReader(file.getFilePath(), UTF_8))) {
      return Objects.requireNonNullElse(text.readLine(), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
