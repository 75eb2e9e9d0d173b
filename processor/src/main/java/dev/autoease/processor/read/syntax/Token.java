package dev.autoease.processor.read.syntax;

/**
 * A piece of pasted text.
 *
 * @param text as it is written, with any quotes
 * @param start its position in the text that was scanned
 */
record Token(Kind kind, String text, int start) {
  enum Kind {
    WORD,
    QUOTED,
    SIGN
  }

  boolean is(String other) {
    return text.equals(other);
  }

  int end() {
    return start + text.length();
  }

  /** Returns what is inside the quotes, or the text itself if it has none. */
  String unquoted() {
    return kind == Kind.QUOTED ? text.substring(1, text.length() - 1).strip() : text;
  }
}
