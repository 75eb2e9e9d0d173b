package dev.autoease.processor.write.model;

import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;

/**
 * A method that needs no instance.
 *
 * @param doc our own text, or none. Code stands in backticks, and a link to a method's double
 *     overload in square brackets.
 */
public record Method(
    Access access,
    String name,
    List<Variable> parameters,
    Type result,
    String doc,
    List<Statement> body) {

  /** Who may call a method. */
  public enum Access {
    PUBLIC,
    /** A nested class offers it to the class around it. */
    SHARED,
    PRIVATE
  }

  /** Returns a private function of one number. */
  public static Method helper(String name, Variable input, Type result, String summary, Body body) {
    return new Method(Access.PRIVATE, name, List.of(input), result, summary, body.statements());
  }

  /** Returns a method of a nested class, whose doc speaks for it. */
  static Method shared(String name, List<Variable> parameters, Type result, Body body) {
    return new Method(Access.SHARED, name, parameters, result, "", body.statements());
  }
}
