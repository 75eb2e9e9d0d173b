package dev.autoease.processor.write.java;

import static java.util.stream.Collectors.joining;

import dev.autoease.processor.write.Markup;

/** Javadoc's markup. */
final class Javadoc implements Markup {
  @Override
  public String code(String text) {
    return "{@code " + text + "}";
  }

  @Override
  public String name(String name) {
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

  @Override
  public String paragraphStart() {
    return "<p>";
  }

  @Override
  public String preformatted(String lines) {
    return "<pre>\n" + lines.replace("<", "&lt;").replace(">", "&gt;") + "</pre>\n";
  }
}
