package dev.autoease.processor.write;

/** How a language's doc comments mark their parts. */
public interface Markup {
  /** Returns our own text in code font. */
  String code(String text);

  /** Returns a user's name in code font, such that nothing in it can end the comment. */
  String name(String name);

  /** Returns what starts a paragraph after the first. */
  String paragraphStart();

  /** Returns whole lines of our own text that are shown as they are. */
  String preformatted(String lines);
}
