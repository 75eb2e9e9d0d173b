package dev.autoease.processor.write.kotlin;

import static java.util.stream.Collectors.joining;

import dev.autoease.processor.text.KotlinNames;
import dev.autoease.processor.write.Language;
import dev.autoease.processor.write.Listing;
import dev.autoease.processor.write.SourceText;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A file of one class, with the imports and suppressions that its text turns out to need. */
final class KotlinFile {
  final Listing out = new Listing();
  final KotlinScope scope;
  private final String packageName;
  private final Language.Context context;
  private String facade = "";

  /**
   * With explicit API {@code public} must be written, and without it {@code -Wextra} objects.
   * ktlint checks generated sources too, in a style that each project sets for itself.
   */
  private final Set<String> suppressions =
      new TreeSet<>(Set.of("REDUNDANT_VISIBILITY_MODIFIER", "ktlint"));

  /** The class declares or inherits the {@code taken} names. */
  KotlinFile(String packageName, Language.Context context, Set<String> taken) {
    this.packageName = packageName;
    this.context = context;
    scope = new KotlinScope(packageName, taken);
  }

  /**
   * Names the JVM's class for top-level functions, since a user's file may have this file's name.
   */
  void nameFacade(String name) {
    facade = "@file:" + scope.bind("kotlin.jvm.JvmName") + "(" + KotlinNames.string(name) + ")\n";
  }

  /** Prints a doc comment, if there is any text. */
  void doc(String doc) {
    List<String> lines = doc.lines().toList();
    if (lines.size() == 1 && doc.length() + "/**  */".length() <= KotlinCode.WIDTH) {
      out.add("/** " + lines.get(0) + " */\n");
    } else if (!lines.isEmpty()) {
      out.add("/**\n");
      lines.forEach(line -> out.add((" * " + line).stripTrailing() + "\n"));
      out.add(" */\n");
    }
  }

  void allowDeprecated() {
    suppressions.addAll(List.of("DEPRECATION", "DEPRECATION_ERROR", "OVERRIDE_DEPRECATION"));
  }

  /** Prints the annotation that lets the class use what has these markers. */
  void optIn(List<String> markers) {
    if (!markers.isEmpty()) {
      out.add(
          markers.stream()
              .map(each -> scope.bind(each) + "::class")
              .collect(joining(", ", "@" + scope.bind("kotlin.OptIn") + "(", ")\n")));
    }
  }

  /** Returns the file, which is generated for the constant or the enum {@code subject}. */
  SourceText source(String subject) {
    String annotations =
        facade
            + suppressions.stream()
                .map(KotlinNames::string)
                .collect(joining(", ", "@file:" + scope.bind("kotlin.Suppress") + "(", ")\n"));
    String text =
        Stream.of(
                KotlinLanguage.firstLine(subject)
                    + "\n// Change its annotation, not this file.\n"
                    + annotations,
                packageName.isEmpty() ? "" : "package " + KotlinNames.path(packageName) + "\n",
                scope.importsFor(annotations + out.text()),
                out.text())
            .filter(part -> !part.isEmpty())
            .collect(joining("\n"));
    return SourceText.stamped(text, context.origin());
  }
}
