package dev.autoease.processor.write;

import static java.util.stream.Collectors.joining;

import dev.autoease.processor.write.model.Method;

/** How a language's doc comments mark their parts. */
public enum Markup {
  JAVADOC,
  KDOC;

  /** Returns a doc that is written as {@link Method#doc} says, in this markup. */
  public String of(String doc) {
    // A link in KDoc cannot pick an overload, so that is said in words.
    String link = this == JAVADOC ? "{@link #$1(double)}" : "[$1] of the `Double`";
    return doc.replaceAll("`(.+?)`", code("$1")).replaceAll("\\[([a-z]+)]", link);
  }

  /** Returns our own text in code font. */
  String code(String text) {
    return this == JAVADOC ? "{@code " + text + "}" : "`" + text + "`";
  }

  /** Returns a user's name in code font, such that nothing in it can end the comment. */
  public String usersName(String name) {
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
  String paragraphStart() {
    return this == JAVADOC ? "<p>" : "";
  }

  /** Returns whole lines of our own text that are shown as they are. */
  String preformatted(String lines) {
    return this == JAVADOC
        ? "<pre>\n" + lines.replace("<", "&lt;").replace(">", "&gt;") + "</pre>\n"
        : "```text\n" + lines + "```\n";
  }
}
