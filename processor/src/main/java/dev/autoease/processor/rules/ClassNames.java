package dev.autoease.processor.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.autoease.processor.Symbols;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;

/** The names of generated classes. Programs are written against these rules. */
public final class ClassNames {
  /** Leaves room for suffixes within the 255 bytes that file systems allow. */
  private static final int MOST_BYTES = 200;

  /** Identifiers that no class may have, and one that would hide the JDK's packages. */
  private static final Set<String> RESERVED =
      Set.of("var", "yield", "record", "sealed", "permits", "java");

  private ClassNames() {}

  /** {@code Theme.Motion.EASE_IN_2} gives {@code Theme_Motion_EaseIn2}. */
  static String forConstant(Element owner, String constant) {
    StringBuilder name = new StringBuilder(Symbols.pathName(owner, "_")).append('_');
    for (String word : constant.split("_", -1)) {
      if (!word.isEmpty()) {
        int first = word.codePointAt(0);
        String rest = word.substring(Character.charCount(first));
        // A word in camel case, as libGDX names its constants, keeps its humps.
        boolean camelCase = word.codePoints().anyMatch(Character::isLowerCase);
        name.appendCodePoint(Character.toUpperCase(first))
            .append(camelCase ? rest : rest.toLowerCase(Locale.ROOT));
      }
    }
    return name.toString();
  }

  public static String forEnum(Element type) {
    return Symbols.pathName(type, "_") + "_Easings";
  }

  static boolean isValid(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && !RESERVED.contains(name)
        && name.codePoints().noneMatch(Character::isIdentifierIgnorable)
        && name.getBytes(UTF_8).length <= MOST_BYTES;
  }
}
