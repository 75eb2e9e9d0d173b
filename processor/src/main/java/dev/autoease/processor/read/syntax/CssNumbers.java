package dev.autoease.processor.read.syntax;

import java.util.regex.Pattern;

/** How CSS spells a number. */
public final class CssNumbers {
  public static final String PATTERN = "[+-]?(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:[eE][+-]?\\d++)?";
  private static final Pattern NUMBER = Pattern.compile(PATTERN);

  private CssNumbers() {}

  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }
}
