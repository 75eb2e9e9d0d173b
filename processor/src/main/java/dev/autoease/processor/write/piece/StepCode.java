package dev.autoease.processor.write.piece;

import dev.autoease.processor.curve.Staircase;
import dev.autoease.processor.write.code.Statements;
import dev.autoease.processor.write.code.Term;

/** The body of {@code evaluate} for a staircase, which is arithmetic alone. */
public final class StepCode {
  private StepCode() {}

  public static Statements print(Staircase staircase, Results results, boolean extrapolates) {
    Statements body = new Statements();
    String first = results.literal(staircase.startY());
    if (!extrapolates) {
      body.returnIf("x <= 0", first).returnIf("x >= 1", "1");
    } else if (!staircase.jumpsAtEnd()) {
      body.returnIf("x == 1", "1");
    }
    int steps = staircase.steps();
    body.add(
            "// The nearest edge, then the side of it: the floor of the product alone can be a step off.")
        .add("double step = Math.floor(" + (steps == 1 ? "x" : "x * " + steps) + " + 0.5);")
        .block("if (x < " + results.cast(over(Term.atom("step"), steps)) + ")", "step--;");
    if (!results.narrowing().keeps(staircase.startY())) {
      body.returnIf("step == 0", first);
    }
    Term jumps = staircase.lift() == 0 ? Term.atom("step") : Term.compound("step + 1");
    return body.add("return " + results.cast(over(jumps, staircase.jumps())) + ";");
  }

  private static Term over(Term top, int bottom) {
    return bottom == 1 ? top : Term.compound(top.asOperand() + " / " + bottom);
  }
}
