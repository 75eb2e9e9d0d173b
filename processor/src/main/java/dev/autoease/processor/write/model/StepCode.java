package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Value.Variable.X;

import dev.autoease.processor.curve.Staircase;

/** The body of {@code evaluate} for a staircase, which is arithmetic alone. */
final class StepCode {
  private StepCode() {}

  // Writes: if (x <= 0) { return 0; }
  //         if (x >= 1) { return 1; }
  //         double step = Math.floor(x * 4 + 0.5);
  //         if (x < step / 4) { step--; }
  //         return step / 3;
  static Body of(Staircase staircase, Results results, boolean extrapolates) {
    Body body = new Body();
    Value first = results.fixed(staircase.startY());
    Value last = Value.literal(1, results.type());
    if (!extrapolates) {
      body.returnIf(X.atMost(0), first).returnIf(X.atLeast(1), last);
    } else if (!staircase.jumpsAtEnd()) {
      body.returnIf(X.is(1), last);
    }
    int steps = staircase.steps();
    Value.Variable step = new Value.Variable("step", Type.DOUBLE);
    Value nearest = (steps == 1 ? X : X.times(steps)).plus(0.5).apply(Operator.FLOOR);
    Value edge = over(step, steps).to(results.type()).to(Type.DOUBLE);
    body.comment(
            "The nearest edge, then the side of it: the floor of the product alone can be a step off.")
        .add(new Statement.Declare(step, nearest, true))
        .when(X.compare(Operator.BELOW, edge), new Body().add(Statement.step(step, false)));
    if (!results.clamp().keeps(staircase.startY())) {
      body.returnIf(step.is(0), first);
    }
    return body.returns(over(step.plus(staircase.lift()), staircase.jumps()).to(results.type()));
  }

  private static Value over(Value top, int bottom) {
    return bottom == 1 ? top : top.over(bottom);
  }
}
