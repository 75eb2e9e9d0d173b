package dev.autoease.processor.write.model;

import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;

/** A step of a method. */
public sealed interface Statement {
  /** One line of our own text, never a user's. */
  record Comment(String text) implements Statement {}

  /** A local. Only one that {@code changes} may be assigned again. */
  record Declare(Variable local, Value value, boolean changes) implements Statement {
    public Declare {
      value.ofType(local.type());
    }
  }

  /** Sets a local or an array's element. */
  record Assign(Value target, Value value) implements Statement {
    public Assign {
      value.ofType(target.type());
    }
  }

  /** Adds to a local, or else takes from it. */
  record Change(Variable local, boolean adds, Value amount) implements Statement {
    public Change {
      amount.ofType(local.type());
    }
  }

  record Run(String method, List<Value> arguments) implements Statement {}

  record Return(Value value) implements Statement {}

  /** Throws, in the class that stands in for that of a constant with an error. */
  record Fail(String constant) implements Statement {}

  record If(Value condition, List<Statement> body) implements Statement {}

  record While(Value condition, List<Statement> body) implements Statement {}

  /** Runs the body so many times. It does not read the counter. */
  record Repeat(String counter, int times, List<Statement> body) implements Statement {}

  record ForEachIndex(Variable index, Variable array, List<Statement> body) implements Statement {}

  /** Returns the result that has a number, counted from {@code first}, or else the last one. */
  record ReturnOneOf(Value number, int first, List<Value> results) implements Statement {}

  /** Returns the statement that adds 1 to a local, or else takes 1 from it. */
  static Statement step(Variable local, boolean up) {
    return new Change(local, up, Value.literal(1, local.type()));
  }
}
