package dev.autoease.processor.text;

import org.apache.commons.text.translate.JavaUnicodeEscaper;

/** Quotes a user's text in a message. */
public final class Quotes {
  private static final int LONGEST = 60;

  private Quotes() {}

  /** Returns the text in quotes, cut short, with anything invisible or look-alike spelt out. */
  public static String of(String text) {
    return '"' + JavaUnicodeEscaper.outsideOf(' ', '~').translate(shortened(text)) + '"';
  }

  public static String shortened(String text) {
    return text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
  }
}
