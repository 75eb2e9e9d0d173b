package dev.autoease.processor.write.member;

import static dev.autoease.processor.curve.request.Precision.DOUBLE;
import static dev.autoease.processor.write.code.Code.literal;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.curve.CubicPiece;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.curve.Line;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.Solution;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.exact.Frame;
import dev.autoease.processor.solve.piece.LineFormula;
import dev.autoease.processor.solve.piece.Narrowing;
import dev.autoease.processor.text.Decimals;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.Fragment;
import dev.autoease.processor.write.code.MemberNames;
import dev.autoease.processor.write.code.Methods;
import dev.autoease.processor.write.code.Statements;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value;
import dev.autoease.processor.write.piece.Dispatch;
import dev.autoease.processor.write.piece.Extensions;
import dev.autoease.processor.write.piece.LineCode;
import dev.autoease.processor.write.piece.Results;
import dev.autoease.processor.write.piece.Role;
import dev.autoease.processor.write.piece.StepCode;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/** The statements that evaluate a curve at {@code x}. */
record CurveBody(MemberNames names, Solution solution, Role role) {
  /** Returns the kernel that is the whole body, if the curve is one cubic. */
  Optional<KernelBody> onlyKernel() {
    return solution
        .only()
        .map(solved -> new KernelBody(names, solved.kernel(), role.result(), role.prefix()));
  }

  Precision arithmetic() {
    return onlyKernel().map(KernelBody::arithmetic).orElse(DOUBLE);
  }

  /**
   * Returns the statements, whose results from end to end stay between {@code min} and {@code max}.
   */
  Fragment<Statements> print(boolean extrapolates, double min, double max) {
    Curve curve = solution.curve();
    Results results = new Results(Narrowing.of(role.result(), min, max));
    if (curve.staircase().isPresent()) {
      return Fragment.of(
          new Statements()
              .add(Code.text(StepCode.of(curve.staircase().get(), results, extrapolates))));
    }
    Extensions extensions = new Extensions(names, curve);
    String atStart =
        extrapolates
            ? beyond(results, extensions.beforeName(), 0, curve.atStart())
            : Code.text(results.fixed(curve.atStart()));
    String atEnd =
        extrapolates
            ? beyond(results, extensions.afterName(), 1, curve.atEnd())
            : Code.text(results.fixed(curve.atEnd()));
    if (onlyKernel().isPresent()) {
      return onlyKernel().get().print(atStart, atEnd);
    }
    Statements body =
        new Statements()
            .returnIf("x <= " + literal(curve.startX()), atStart)
            .returnIf("x >= " + literal(curve.endX()), atEnd);
    Dispatch dispatch = new Dispatch(names, curve, role);
    if (dispatch.suitsLineTable()) {
      return dispatch
          .lineTable()
          .map(
              value ->
                  body.add("return " + Code.text(results.within(Extent.of(curve), value)) + ";"));
    }
    if (curve.lines().stream().anyMatch(CurveBody::isLevel)) {
      body.returnIf("Double.isNaN(x)", Code.text(Value.X.to(results.type())));
    }
    return dispatch
        .print(
            IntStream.range(0, curve.pieces().size())
                .mapToObj(index -> arm(index, results))
                .toList())
        .map(body::add);
  }

  private static String beyond(Results results, String method, int end, double value) {
    return (results.narrowing().keeps(value)
            ? ""
            : "x == " + end + " ? " + Code.text(results.fixed(value)) + " : ")
        + Code.text(new Value.Call(method, Type.DOUBLE, Value.X).to(results.type()));
  }

  private static boolean isLevel(Line line) {
    return LineFormula.of(line).isLevel();
  }

  private Fragment<String> arm(int index, Results results) {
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

  private static String lineArm(Line line, Results results) {
    return isLevel(line)
        ? Code.text(results.fixed(line.startY()))
        : Code.text(results.within(Extent.of(line), LineCode.formula(LineFormula.of(line))));
  }

  private Fragment<String> cubicArm(CubicPiece piece, int index, Results results) {
    Solution.Solved solved = solution.solved(piece);
    String own = role.prefix() + "Cubic" + (index + 1);
    String name = names.helper(WordUtils.uncapitalize(own));
    Fragment<Statements> kernel =
        new KernelBody(names, solved.kernel(), role.result(), own)
            .print(literal(piece.startY(), role.result()), literal(piece.endY(), role.result()));
    return kernel
        .map(
            body ->
                Code.text(
                    results.within(
                        solved.exact().extent(), new Value.Call(name, results.type(), Value.X))))
        .with(
            pieceMethod(
                    name,
                    solved.exact(),
                    ": " + solved.kernel().kernel().description(),
                    kernel.code())
                .returns(role.result().type())
                .build());
  }

  /** Starts a method whose body has the input in a cubic's frame as {@code x}. */
  static MethodSpec.Builder pieceMethod(
      String name, ExactCubic cubic, String remark, Statements body) {
    Frame frame = cubic.frame();
    String javadoc =
        WordUtils.wrap(
                "From "
                    + Decimals.shortest(cubic.piece().startX())
                    + " to "
                    + Decimals.shortest(cubic.piece().endX())
                    + remark
                    + ".",
                90,
                "\n",
                false)
            + "\n";
    if (frame.gain() == 1) {
      return Methods.helper(name, DOUBLE, "x", javadoc).addCode(body.code());
    }
    String offset =
        frame.origin() == 0 ? "progress" : "(" + Code.minus("progress", frame.origin()) + ")";
    return Methods.helper(name, DOUBLE, "progress", javadoc)
        .addComment("A narrow piece is widened, which does not round.")
        .addCode("double x = $L * $L;\n", offset, literal(frame.gain()))
        .addCode(body.code());
  }
}
