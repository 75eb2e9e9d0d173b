package dev.autoease.processor.message;

/** A text is not a curve. */
public final class Rejected extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Problem problem;

  public Rejected(Message message, Object... arguments) {
    problem = Problem.of(message, arguments);
  }

  public Problem problem() {
    return problem;
  }
}
