package dev.autoease.processor.read.declaration;

import java.util.List;

/** A text is not a curve. */
public final class Rejected extends Exception {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  public Rejected(Message message, Object... arguments) {
    this(List.of(Problem.of(message, arguments)));
  }

  public Rejected(List<Problem> problems) {
    this.problems = problems;
  }

  public List<Problem> problems() {
    return problems;
  }
}
