package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Statement.returnIf;
import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Value.Variable.X;

import dev.autoease.processor.curve.Staircase;
import dev.autoease.processor.write.model.Statement.Comment;
import dev.autoease.processor.write.model.Statement.Declare;
import dev.autoease.processor.write.model.Statement.If;
import dev.autoease.processor.write.model.Statement.Return;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.ArrayList;
import java.util.List;

/** The body of {@code evaluate} for a staircase, which is arithmetic alone. */
public final class StepCode {
  private StepCode() {}

  public static List<Statement> of(Staircase staircase, Results results, boolean extrapolates) {
    List<Statement> body = new ArrayList<>();
    Value first = results.fixed(staircase.startY());
    Value last = Value.literal(1, results.type());
    if (!extrapolates) {
      body.add(returnIf(X.atMost(0), first));
      body.add(returnIf(X.atLeast(1), last));
    } else if (!staircase.jumpsAtEnd()) {
      body.add(returnIf(X.is(1), last));
    }
    int steps = staircase.steps();
    Variable step = new Variable("step", DOUBLE);
    Value edge = over(step, steps).to(results.type()).to(DOUBLE);
    body.add(
        new Comment(
            "The nearest edge, then the side of it: the floor of the product alone can be a step off."));
    body.add(
        new Declare(step, (steps == 1 ? X : X.times(steps)).plus(0.5).apply(Operator.FLOOR), true));
    body.add(new If(X.compare(Operator.BELOW, edge), List.of(Statement.step(step, false))));
    if (!results.clamp().keeps(staircase.startY())) {
      body.add(returnIf(step.is(0), first));
    }
    body.add(new Return(over(step.plus(staircase.lift()), staircase.jumps()).to(results.type())));
    return body;
  }

  private static Value over(Value top, int bottom) {
    return bottom == 1 ? top : top.over(bottom);
  }
}
