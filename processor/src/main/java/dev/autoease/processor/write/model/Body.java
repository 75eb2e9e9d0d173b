package dev.autoease.processor.write.model;

import java.util.ArrayList;
import java.util.List;

/** Collects the statements of a method or of a block. */
public final class Body {
  private final List<Statement> statements = new ArrayList<>();

  public List<Statement> statements() {
    return List.copyOf(statements);
  }

  public Body add(Statement statement) {
    statements.add(statement);
    return this;
  }

  public Body add(Body more) {
    statements.addAll(more.statements);
    return this;
  }

  public Body comment(String text) {
    return add(new Statement.Comment(text));
  }

  public Body declare(Value.Variable local, Value value) {
    return add(new Statement.Declare(local, value, false));
  }

  public Body assign(Value target, Value value) {
    return add(new Statement.Assign(target, value));
  }

  public Body returns(Value result) {
    return add(new Statement.Return(result));
  }

  public Body when(Value condition, Body then) {
    return add(new Statement.If(condition, then.statements()));
  }

  Body returnIf(Value condition, Value result) {
    return when(condition, new Body().returns(result));
  }
}
