package dev.autoease.processor.read.paste;

import dev.autoease.processor.curve.Limits;
import dev.autoease.processor.read.message.Message;
import dev.autoease.processor.read.message.Rejected;
import java.util.Optional;
import java.util.regex.Pattern;

/** Takes a value out of what comes along with it from a style sheet, a web page or source code. */
public final class PastedText {

  /** White space of any script, and invisible characters. */
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\x85\\u200B\\u2060\\uFEFF]++");

  /** The minus sign, and the hyphens and dashes that typesetting puts for it. */
  private static final Pattern MINUS = Pattern.compile("[\\u2010-\\u2013\\u2212\\uFE63\\uFF0D]");

  /** A key before a colon, as in CSS, JSON and Kotlin's typed properties. */
  private static final Pattern PROPERTY =
      Pattern.compile("^(?:\"[^\"]*+\"|'[^']*+'|[^ :;,(){}]++) ?:");

  /** Any declaration before an equals sign, unless that sign is part of a property's name. */
  private static final Pattern ASSIGNMENT =
      Pattern.compile("^[^=;,(){}\"'`]++=(?![^ :;,(){}]*+ ?:)");

  private static final Pattern ENDING = Pattern.compile("(?i)(! ?(important|default))? ?[;,]?$");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|`([^`]*+)`");

  private PastedText() {}

  /** Returns the value as CSS would spell it, with single spaces. */
  public static String value(String source) throws Rejected {
    if (source.length() > Limits.MOST_CHARACTERS) {
      throw new Rejected(Message.CSS_TOO_LONG, source.length());
    }
    String text = SPACE.matcher(withoutComments(source)).replaceAll(" ").strip();
    text = unquoted(withoutEnding(MINUS.matcher(text).replaceAll("-")));
    Optional<String> fromXml = AndroidAttributes.asCss(text);
    if (fromXml.isPresent()) {
      return fromXml.get();
    }
    String value = PROPERTY.matcher(ASSIGNMENT.matcher(text).replaceFirst("")).replaceFirst("");
    return SourceCode.asCss(unquoted(value.strip()));
  }

  private static String unquoted(String text) {
    return QUOTED.matcher(text).matches()
        ? withoutEnding(text.substring(1, text.length() - 1))
        : text;
  }

  private static String withoutEnding(String text) {
    return ENDING.matcher(text).replaceFirst("").strip();
  }

  /** A comment parts what is on its two sides, as in CSS. */
  private static String withoutComments(String source) throws Rejected {
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (int open = source.indexOf("/*"); open >= 0; open = source.indexOf("/*", done)) {
      int close = source.indexOf("*/", open + 2);
      if (close < 0) {
        throw new Rejected(Message.CSS_OPEN_COMMENT);
      }
      text.append(source, done, open).append(' ');
      done = close + 2;
    }
    return text.append(source, done, source.length()).toString();
  }
}
