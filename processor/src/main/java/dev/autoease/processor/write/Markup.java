package dev.autoease.processor.write;

import static java.util.stream.Collectors.joining;

/** How a language's doc comments mark their parts. */
public interface Markup {
  /** Returns our own text in code font. */
  String code(String text);

  /** Returns a user's name in code font, such that nothing in it can end the comment. */
  default String name(String name) {
    if (name.codePoints().allMatch(each -> each == '.' || Character.isJavaIdentifierPart(each))) {
      return code(name);
    }
    return name.codePoints()
        .mapToObj(
            each ->
                each == '.' || each == ' ' || Character.isLetterOrDigit(each)
                    ? Character.toString(each)
                    : "&#" + each + ";")
        .collect(joining("", "<code>", "</code>"));
  }

  /** Returns what starts a paragraph after the first. */
  String paragraphStart();

  /** Returns whole lines of our own text that are shown as they are. */
  String preformatted(String lines);
}
