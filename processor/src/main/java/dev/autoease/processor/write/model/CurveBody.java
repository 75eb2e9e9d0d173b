package dev.autoease.processor.write.model;

import static dev.autoease.processor.text.Decimals.shortest;
import static dev.autoease.processor.write.model.Value.Variable.X;
import static dev.autoease.processor.write.model.Value.literal;

import dev.autoease.processor.curve.CubicPiece;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.curve.Line;
import dev.autoease.processor.curve.Piece;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.LineFormula;
import dev.autoease.processor.solve.RangeClamp;
import dev.autoease.processor.solve.Solution;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.exact.Frame;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.function.Supplier;
import org.apache.commons.text.WordUtils;

/** The statements that evaluate a curve at {@code x}. */
record CurveBody(Section section, Solution solution, Role role) {
  private static final int DOC_WIDTH = 90;

  /** Returns what the statements read: x, or a float that they widen to it. */
  Variable input() {
    Precision arithmetic =
        solution.only().map(only -> only.kernel().program().arithmetic()).orElse(Precision.DOUBLE);
    return new Variable(arithmetic == role.result() ? "x" : "progress", Type.of(role.result()));
  }

  /**
   * Returns the statements, whose results inside the curve stay from {@code min} to {@code max}.
   */
  // Writes: double x = progress;
  //         if (x <= 0) { return 0; }
  //         if (x >= 1) { return afterEnd(x); }
  //         ... the pieces
  Body write(boolean extrapolates, double min, double max) {
    Curve curve = solution.curve();
    Results results = new Results(RangeClamp.between(min, max, role.result()));
    Extensions before = Extensions.before(section, curve, extrapolates);
    Extensions after = Extensions.after(section, curve, extrapolates);
    if (solution.only().isPresent()) {
      return new KernelBody(section, solution.only().get().guarded(), role.result(), role.prefix())
          .between(input(), x -> before.result(x, results), x -> after.result(x, results));
    }
    Body body = input().equals(X) ? new Body() : new Body().declare(X, input().to(Type.DOUBLE));
    if (curve.staircase().isPresent()) {
      return body.add(StepCode.of(curve.staircase().get(), results, extrapolates));
    }
    body.returnIf(X.atMost(curve.startX()), before.result(X, results));
    body.returnIf(X.atLeast(curve.endX()), after.result(X, results));
    Dispatch dispatch = new Dispatch(section, curve, role);
    if (dispatch.suitsLineTable()) {
      return body.returns(results.within(Extent.of(curve), dispatch.lineTable()));
    }
    // A level line has no arithmetic for NaN to pass through.
    if (curve.lines().stream().map(LineFormula::of).anyMatch(LineFormula::isLevel)) {
      body.returnIf(X.isNaN(), X.to(results.type()));
    }
    return body.add(dispatch.among((owner, index) -> arm(owner, index, results)));
  }

  private Value arm(Section owner, int index, Results results) {
    Piece piece = solution.curve().pieces().get(index);
    return piece.match(
        cubic -> cubicArm(owner, cubic, role.prefix() + "Cubic" + (index + 1), results),
        line -> lineArm(line, results),
        staircase -> {
          throw new IllegalStateException("A staircase is never one piece of several.");
        });
  }

  private static Value lineArm(Line line, Results results) {
    LineFormula formula = LineFormula.of(line);
    return formula.isLevel()
        ? results.fixed(line.startY())
        : results.within(Extent.of(line), LineCode.formula(formula));
  }

  private Value cubicArm(Section owner, CubicPiece piece, String name, Results results) {
    Solution.Solved solved = solution.solved(piece);
    Type type = results.type();
    KernelBody kernel = new KernelBody(owner, solved.guarded(), role.result(), name);
    Supplier<Body> body =
        () ->
            kernel.between(X, x -> literal(piece.startY(), type), x -> literal(piece.endY(), type));
    String remark = ": " + solved.kernel().description();
    Value call = pieceMethod(owner, name, type, solved.exact(), remark, body);
    return results.within(solved.exact().extent(), call);
  }

  /**
   * Adds a method whose body has the input in a cubic's frame as {@code x}, and returns its call.
   */
  // Writes: private static double cubic2(double progress) { double x = (progress - 0.5) * 64; ... }
  static Value pieceMethod(
      Section owner,
      String name,
      Type result,
      ExactCubic cubic,
      String remark,
      Supplier<Body> body) {
    Frame frame = cubic.frame();
    String ends = shortest(cubic.piece().startX()) + " to " + shortest(cubic.piece().endX());
    String doc = WordUtils.wrap("From " + ends + remark + ".", DOC_WIDTH, "\n", false);
    Variable input = frame.gain() == 1 ? X : new Variable("progress", Type.DOUBLE);
    Body start = new Body();
    if (frame.gain() != 1) {
      start.comment("A narrow piece is widened, which does not round.");
      start.declare(X, input.minus(frame.origin()).times(frame.gain()));
    }
    return owner.helper(name, input, result, doc, () -> start.add(body.get())).apply(X);
  }
}
