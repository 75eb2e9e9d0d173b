package dev.autoease.processor.message;

import java.util.ArrayList;
import java.util.List;

/** Gathers what is wrong with one constant, so that one run reports all of it. */
public final class Findings {
  private final List<Problem> problems = new ArrayList<>();
  private boolean pending;

  public void add(Problem problem) {
    problems.add(problem);
  }

  /** Adds a problem that another processor's output may yet cure. */
  public void addPending(Problem problem) {
    pending = true;
    problems.add(problem);
  }

  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  public boolean isPending() {
    return pending;
  }
}
