package dev.autoease.processor.paste;

import dev.autoease.processor.curve.Limits;
import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Rejected;
import java.util.regex.Pattern;

/** Takes a value out of what comes along with it from a style sheet or a web page. */
public final class PastedText {

  /** White space of any script, and invisible characters. */
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\x85\\u200B\\u2060\\uFEFF]++");

  /** The minus sign, and the hyphens and dashes that typesetting puts for it. */
  private static final Pattern MINUS = Pattern.compile("[\\u2010-\\u2013\\u2212\\uFE63\\uFF0D]");

  private static final Pattern PROPERTY = Pattern.compile("^[^ :;,(){}]++ ?:");
  private static final Pattern ENDING = Pattern.compile("(?i)(! ?(important|default))? ?;?$");

  private PastedText() {}

  /** Returns the value, with single spaces. */
  public static String value(String source) throws Rejected {
    if (source.length() > Limits.MOST_CHARACTERS) {
      throw new Rejected(Message.CSS_TOO_LONG, source.length());
    }
    String text = SPACE.matcher(withoutComments(source)).replaceAll(" ").strip();
    text = PROPERTY.matcher(MINUS.matcher(text).replaceAll("-")).replaceFirst("");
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
