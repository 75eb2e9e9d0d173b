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
import dev.autoease.processor.text.Decimals;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.Fragment;
import dev.autoease.processor.write.code.MemberNames;
import dev.autoease.processor.write.code.Methods;
import dev.autoease.processor.write.code.Statements;
import dev.autoease.processor.write.code.Term;
import dev.autoease.processor.write.piece.Dispatch;
import dev.autoease.processor.write.piece.Extensions;
import dev.autoease.processor.write.piece.LineCode;
import dev.autoease.processor.write.piece.Narrowing;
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
    Narrowing narrowing = Narrowing.of(role.result(), min, max);
    if (curve.staircase().isPresent()) {
      return Fragment.of(StepCode.print(curve.staircase().get(), narrowing, extrapolates));
    }
    Extensions extensions = new Extensions(names, curve);
    String atStart =
        extrapolates
            ? beyond(narrowing, extensions.beforeName(), 0, curve.atStart())
            : narrowing.literal(curve.atStart());
    String atEnd =
        extrapolates
            ? beyond(narrowing, extensions.afterName(), 1, curve.atEnd())
            : narrowing.literal(curve.atEnd());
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
                  body.add(
                      "return " + narrowing.within(Extent.of(curve), narrowing.cast(value)) + ";"));
    }
    if (curve.lines().stream().anyMatch(CurveBody::isLevel)) {
      body.returnIf("Double.isNaN(x)", narrowing.cast(Term.atom("x")));
    }
    return dispatch
        .print(
            IntStream.range(0, curve.pieces().size())
                .mapToObj(index -> arm(index, narrowing))
                .toList())
        .map(body::add);
  }

  private static String beyond(Narrowing narrowing, String method, int end, double value) {
    return (narrowing.keeps(value) ? "" : "x == " + end + " ? " + narrowing.literal(value) + " : ")
        + narrowing.cast(Term.atom(method + "(x)"));
  }

  private static boolean isLevel(Line line) {
    return LineCode.of(line).slope() == 0;
  }

  private Fragment<String> arm(int index, Narrowing narrowing) {
    return solution
        .curve()
        .pieces()
        .get(index)
        .match(
            cubic -> cubicArm(cubic, index, narrowing),
            line -> Fragment.of(lineArm(line, narrowing)),
            staircase -> {
              throw new IllegalStateException("A staircase is never one piece of several.");
            });
  }

  private static String lineArm(Line line, Narrowing narrowing) {
    return isLevel(line)
        ? narrowing.literal(line.startY())
        : narrowing.within(Extent.of(line), narrowing.cast(LineCode.of(line).expression()));
  }

  private Fragment<String> cubicArm(CubicPiece piece, int index, Narrowing narrowing) {
    Solution.Solved solved = solution.solved(piece);
    String own = role.prefix() + "Cubic" + (index + 1);
    String name = names.helper(WordUtils.uncapitalize(own));
    Fragment<Statements> kernel =
        new KernelBody(names, solved.kernel(), role.result(), own)
            .print(literal(piece.startY(), role.result()), literal(piece.endY(), role.result()));
    return kernel
        .map(body -> narrowing.within(solved.exact().extent(), name + "(x)"))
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
