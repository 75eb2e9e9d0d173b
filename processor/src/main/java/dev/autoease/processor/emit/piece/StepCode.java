package dev.autoease.processor.emit.piece;

import dev.autoease.processor.curve.Staircase;
import dev.autoease.processor.emit.code.Statements;

/** The body of {@code evaluate} for a staircase, which is arithmetic alone. */
public final class StepCode {
  private StepCode() {}

  public static Statements print(Staircase staircase, Narrowing narrowing, boolean extrapolates) {
    Statements body = new Statements();
    String first = narrowing.literal(staircase.startY());
    if (!extrapolates) {
      body.returnIf("x <= 0", first).returnIf("x >= 1", "1");
    } else if (!staircase.jumpsAtEnd()) {
      body.returnIf("x == 1", "1");
    }
    int steps = staircase.steps();
    body.add(
            "// The nearest edge, then the side of it: the floor of the product alone can be a step off.")
        .add("double step = Math.floor(" + (steps == 1 ? "x" : "x * " + steps) + " + 0.5);")
        .block("if (x < " + narrowing.cast(over("step", steps)) + ")", "step--;");
    if (!narrowing.keeps(staircase.startY())) {
      body.returnIf("step == 0", first);
    }
    String jumps =
        staircase.lift() == 0 ? "step" : staircase.jumps() == 1 ? "step + 1" : "(step + 1)";
    return body.add("return " + narrowing.cast(over(jumps, staircase.jumps())) + ";");
  }

  private static String over(String top, int bottom) {
    return bottom == 1 ? top : top + " / " + bottom;
  }
}
