package dev.autoease.processor.read;

import java.util.ArrayList;
import java.util.List;

/** Gathers what is wrong with one constant, so that one run reports all of it. */
final class Findings {
  private final List<Problem> problems = new ArrayList<>();
  private boolean pending;

  void add(Problem problem) {
    problems.add(problem);
  }

  /** Adds a problem that another processor's output may yet cure. */
  void addPending(Problem problem) {
    pending = true;
    problems.add(problem);
  }

  List<Problem> problems() {
    return List.copyOf(problems);
  }

  boolean isPending() {
    return pending;
  }
}
