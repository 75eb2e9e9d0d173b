package dev.autoease.processor.write.kotlin;

import static java.util.stream.Collectors.joining;

import dev.autoease.processor.text.KotlinNames;
import dev.autoease.processor.write.model.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names that one file takes from outside itself.
 *
 * <p>Anything in the user's package hides a default import, even {@code doubleArrayOf} or {@code
 * toBits}. So each name is bound by an import of its own, and under an alias if an inherited member
 * would hide that too. A text with a name that was never bound is refused.
 */
final class KotlinScope {
  private static final Set<String> SOFT_KEYWORDS =
      Set.of(
          "Companion",
          "companion",
          "const",
          "file",
          "init",
          "internal",
          "override",
          "private",
          "public");

  /** A type's own member comes before every extension, so nothing can hide these. */
  private static final Set<String> MEMBERS =
      Set.of(
          """
          MAX_VALUE NEGATIVE_INFINITY POSITIVE_INFINITY and name ordinal shl shr size
          toDouble toFloat toInt toLong toShort"""
              .split("\\s", -1));

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(kotlin\\.[\\w.]+)}");

  /** Strings, quoted names and comments. */
  private static final Pattern NOT_CODE =
      Pattern.compile("\"[^\"\\\\]*+(?:\\\\.[^\"\\\\]*+)*+\"|`[^`]*`|//.*|/\\*(?s:.*?)\\*/");

  private static final Pattern WORD = Pattern.compile("(?U)\\b[\\p{L}_]\\w*");
  private static final Pattern DECLARED =
      Pattern.compile("(?U)(?<=\\b(?:class|fun|object|val|var) |for \\()\\w+|\\b\\w+(?=: )");

  private final String packageName;
  private final Set<String> taken;

  /** How the text spells each qualified name. */
  private final Map<String, String> bound = new HashMap<>();

  private final Set<String> known = new HashSet<>();

  /** The file declares or inherits the {@code taken} names, which would hide an import. */
  KotlinScope(String packageName, Set<String> taken) {
    this.packageName = packageName;
    this.taken = new HashSet<>(taken);
  }

  /** Returns how to spell a top-level declaration or an extension, given its qualified name. */
  String bind(String qualifiedName) {
    return KotlinNames.identifier(bound.computeIfAbsent(qualifiedName, this::takeName));
  }

  /** Returns how to spell one of the types that generated code computes with. */
  String bind(Type type) {
    return bind("kotlin." + KotlinValues.name(type));
  }

  /** Returns how to spell a user's class, given its name after those of the types around it. */
  String bind(String itsPackage, List<String> simpleNames) {
    known.addAll(simpleNames);
    return bind((itsPackage.isEmpty() ? "" : itsPackage + ".") + simpleNames.get(0))
        + simpleNames.stream()
            .skip(1)
            .map(each -> "." + KotlinNames.identifier(each))
            .collect(joining());
  }

  /** Binds each name that a template has in braces, such as <code>{kotlin.math.min}</code>. */
  String bindAll(String template) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(name -> Matcher.quoteReplacement(bind(name.group(1))));
  }

  /** Returns a user's type arguments, which are spelt in full and so need no import. */
  String qualified(String types) {
    known.addAll(matches(WORD, types));
    return types;
  }

  /** Returns the import lines for a text, each of whose names must be bound or its own. */
  String importsFor(String text) {
    String code = NOT_CODE.matcher(text).replaceAll("\"\"");
    Set<String> unbound = new HashSet<>(matches(WORD, code));
    List.of(SOFT_KEYWORDS, MEMBERS, known, matches(DECLARED, code))
        .forEach(names -> names.forEach(unbound::remove));
    unbound.removeIf(KotlinNames::isKeyword);
    if (!unbound.isEmpty()) {
      throw new IllegalStateException("The Kotlin writer has not bound " + unbound);
    }
    return bound.entrySet().stream()
        .map(each -> importLine(each.getKey(), each.getValue()))
        .sorted()
        .collect(joining());
  }

  private String takeName(String qualifiedName) {
    String name = simpleName(qualifiedName);
    while (!taken.add(name)) {
      name += "_";
    }
    known.add(name);
    return name;
  }

  private String importLine(String qualifiedName, String spelling) {
    String start = "import " + KotlinNames.path(qualifiedName);
    if (!spelling.equals(simpleName(qualifiedName))) {
      return start + " as " + KotlinNames.identifier(spelling) + "\n";
    }
    String inOwnPackage = packageName.isEmpty() ? spelling : packageName + "." + spelling;
    return qualifiedName.equals(inOwnPackage) ? "" : start + "\n";
  }

  private static String simpleName(String qualifiedName) {
    return qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
  }

  private static List<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }
}
