package dev.autoease.processor.write.model;

import dev.autoease.processor.curve.request.Adapter;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.curve.request.RequestedClass;

/** Chooses member names that do not collide with what a generated class inherits. */
public record MemberNames(RequestedClass requested) {
  /** Whether an inherited {@code evaluate} stands in for the static one. */
  public boolean inheritsEvaluate(Precision precision) {
    Adapter adapter = requested.adapter();
    return adapter != null && adapter.inheritedEvaluates().contains(precision);
  }

  /** Returns the name of the static method that evaluates the curve. */
  public String evaluate(Precision precision) {
    return inheritsEvaluate(precision) ? helper("ease") : "evaluate";
  }

  /** Returns the name for a private member. */
  public String helper(String wanted) {
    Adapter adapter = requested.adapter();
    boolean taken =
        wanted.equals(requested.name().simpleName())
            || (adapter != null && adapter.memberNames().contains(wanted));
    return taken ? helper(wanted + "2") : wanted;
  }
}
