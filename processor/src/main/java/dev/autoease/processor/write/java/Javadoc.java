package dev.autoease.processor.write.java;

import dev.autoease.processor.write.Markup;

/** Javadoc's markup. */
final class Javadoc implements Markup {
  @Override
  public String code(String text) {
    return "{@code " + text + "}";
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
