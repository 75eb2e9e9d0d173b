package dev.autoease.processor.write.code;

import com.palantir.javapoet.CodeBlock;

/** A method's body, built from our own Java text and never from a user's. */
public final class Statements {
  private final StringBuilder text = new StringBuilder();

  /** Adds whole lines. */
  public Statements add(String lines) {
    text.append(lines.isEmpty() || lines.endsWith("\n") ? lines : lines + "\n");
    return this;
  }

  public Statements add(Statements more) {
    return add(more.text.toString());
  }

  /** Adds a loop or a condition. */
  public Statements block(String head, Statements body) {
    return add(head + " {\n" + body.text.toString().indent(2) + "}");
  }

  public Statements block(String head, String lines) {
    return block(head, new Statements().add(lines));
  }

  public Statements returnIf(String condition, String result) {
    return block("if (" + condition + ")", "return " + result + ";");
  }

  public String text() {
    return text.toString();
  }

  public CodeBlock code() {
    return Code.of(text.toString());
  }
}
