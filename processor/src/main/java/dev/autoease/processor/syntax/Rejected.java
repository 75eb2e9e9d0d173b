package dev.autoease.processor.syntax;

import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Problem;

/** A text is not a curve. */
public final class Rejected extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Problem problem;

  Rejected(Message message, Object... arguments) {
    problem = Problem.of(message, arguments);
  }

  public Problem problem() {
    return problem;
  }
}
