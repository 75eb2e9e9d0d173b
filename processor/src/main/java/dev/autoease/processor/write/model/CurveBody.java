package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Statement.returnIf;
import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Value.Variable.X;
import static dev.autoease.processor.write.model.Value.literal;

import dev.autoease.processor.curve.CubicPiece;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.curve.Line;
import dev.autoease.processor.solve.LineFormula;
import dev.autoease.processor.solve.RangeClamp;
import dev.autoease.processor.solve.Solution;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.exact.Frame;
import dev.autoease.processor.text.Decimals;
import dev.autoease.processor.write.model.Statement.Comment;
import dev.autoease.processor.write.model.Statement.Declare;
import dev.autoease.processor.write.model.Statement.Return;
import dev.autoease.processor.write.model.Value.Call;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/** The statements that evaluate a curve at {@code x}. */
record CurveBody(MemberNames names, Solution solution, Role role) {
  private static final int DOC_WIDTH = 90;

  /** Returns what the statements read: x, or a float that they widen to it. */
  Variable input() {
    Variable x = onlyKernel().map(KernelBody::input).orElse(X);
    Type type = Type.of(role.result());
    return x.type() == type ? x : new Variable("progress", type);
  }

  /**
   * Returns the statements, whose results from end to end stay between {@code min} and {@code max}.
   */
  Fragment<List<Statement>> statements(boolean extrapolates, double min, double max) {
    Curve curve = solution.curve();
    Results results = new Results(RangeClamp.between(min, max, role.result()));
    if (curve.staircase().isPresent()) {
      return Fragment.of(
          Statement.join(
              widening(),
              StepCode.of(curve.staircase().get(), results, extrapolates).statements()));
    }
    UnaryOperator<Value> atStart =
        x -> Extensions.before(names, curve, extrapolates).result(x, results);
    UnaryOperator<Value> atEnd =
        x -> Extensions.after(names, curve, extrapolates).result(x, results);
    if (onlyKernel().isPresent()) {
      return onlyKernel().get().between(input(), atStart, atEnd);
    }
    List<Statement> ends =
        Statement.join(
            widening(),
            List.of(
                returnIf(X.atMost(curve.startX()), atStart.apply(X)),
                returnIf(X.atLeast(curve.endX()), atEnd.apply(X))));
    return pieces(results).map(inside -> Statement.join(ends, inside));
  }

  private List<Statement> widening() {
    return input().equals(X) ? List.of() : List.of(new Declare(X, input().to(DOUBLE)));
  }

  private Optional<KernelBody> onlyKernel() {
    return solution
        .only()
        .map(solved -> new KernelBody(names, solved.guarded(), role.result(), role.prefix()));
  }

  private Fragment<List<Statement>> pieces(Results results) {
    Curve curve = solution.curve();
    Dispatch dispatch = new Dispatch(names, curve, role);
    if (dispatch.suitsLineTable()) {
      return dispatch
          .lineTable()
          .map(y -> List.of(new Return(results.within(Extent.of(curve), y))));
    }
    // A level line has no arithmetic for NaN to pass through.
    List<Statement> nan =
        curve.lines().stream().map(LineFormula::of).anyMatch(LineFormula::isLevel)
            ? List.of(returnIf(X.isNaN(), X.to(results.type())))
            : List.of();
    return dispatch
        .among(
            IntStream.range(0, curve.pieces().size())
                .mapToObj(index -> arm(index, results))
                .toList())
        .map(choice -> Statement.join(nan, choice));
  }

  private Fragment<Value> arm(int index, Results results) {
    return solution
        .curve()
        .pieces()
        .get(index)
        .match(
            cubic -> cubicArm(cubic, index, results),
            line -> Fragment.of(lineArm(line, results)),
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

  private Fragment<Value> cubicArm(CubicPiece piece, int index, Results results) {
    Solution.Solved solved = solution.solved(piece);
    String own = role.prefix() + "Cubic" + (index + 1);
    String name = names.helper(WordUtils.uncapitalize(own));
    Type type = results.type();
    Fragment<List<Statement>> kernel =
        new KernelBody(names, solved.guarded(), role.result(), own)
            .between(X, x -> literal(piece.startY(), type), x -> literal(piece.endY(), type));
    String remark = ": " + solved.kernel().description();
    return kernel
        .map(body -> results.within(solved.exact().extent(), new Call(name, type, X)))
        .with(pieceMethod(name, type, solved.exact(), remark, kernel.code()));
  }

  /** Returns a method whose body has the input in a cubic's frame as {@code x}. */
  static Method pieceMethod(
      String name, Type result, ExactCubic cubic, String remark, List<Statement> body) {
    Frame frame = cubic.frame();
    String summary =
        "From %s to %s%s."
            .formatted(
                Decimals.shortest(cubic.piece().startX()),
                Decimals.shortest(cubic.piece().endX()),
                remark);
    String doc = WordUtils.wrap(summary, DOC_WIDTH, "\n", false);
    if (frame.gain() == 1) {
      return Method.helper(name, X, result, doc, body);
    }
    Variable progress = new Variable("progress", DOUBLE);
    List<Statement> widen =
        List.of(
            new Comment("A narrow piece is widened, which does not round."),
            new Declare(X, progress.minus(frame.origin()).times(frame.gain())));
    return Method.helper(name, progress, result, doc, Statement.join(widen, body));
  }
}
