package dev.autoease.processor.write.member;

import static dev.autoease.processor.curve.request.Precision.DOUBLE;
import static dev.autoease.processor.write.code.Code.literal;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Piece;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.SlopePlan;
import dev.autoease.processor.solve.Solution;
import dev.autoease.processor.solve.exact.Anchor;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.exact.LocalCubic;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.Fragment;
import dev.autoease.processor.write.code.JavaMembers;
import dev.autoease.processor.write.code.MemberNames;
import dev.autoease.processor.write.code.Methods;
import dev.autoease.processor.write.code.Statements;
import dev.autoease.processor.write.piece.Dispatch;
import dev.autoease.processor.write.piece.Extensions;
import dev.autoease.processor.write.piece.Role;
import java.util.List;
import java.util.stream.IntStream;

/** The {@code slope} methods. */
public record SlopeMethods(MemberNames names, Settings settings, Solution solution) {
  private static final String MEANING =
      "the progress; at 1 the limit from the left is taken, and elsewhere from the right";
  private static final String RESULT =
      "dy/dx: infinite at a vertical tangent, and NaN only for NaN";

  public Fragment<List<MethodSpec>> methods() {
    String summary = "Returns the slope of the exact curve, whatever the tolerance.";
    Fragment<List<MethodSpec>> methods =
        body()
            .map(
                body ->
                    List.of(
                        Methods.function(
                                "slope",
                                DOUBLE,
                                "x",
                                Methods.javadoc(summary, "x", MEANING, RESULT))
                            .addCode(body.code())
                            .build(),
                        Methods.narrowed("slope", "x", MEANING, RESULT)));
    return solution.curve().pieces().stream().anyMatch(Piece::isCurved)
        ? methods.with(JavaMembers.method(new SlopeSolver().method(names.helper("slopeNear"))))
        : methods;
  }

  private Fragment<Statements> body() {
    Curve curve = solution.curve();
    List<Piece> pieces = curve.pieces();
    boolean extrapolates = settings.outside() == Settings.Outside.EXTRAPOLATE;
    Extensions extensions = new Extensions(names, curve);
    Fragment<String> before =
        extensions.slope(extrapolates ? curve.before() : List.of(), "slopeBeforeStart");
    Fragment<String> after =
        extensions.slope(extrapolates ? curve.after() : List.of(), "slopeAfterEnd");
    Statements body =
        new Statements()
            .returnIf("x <= 0", atEdge("x == 0", pieces.get(0).startSlope(), before.code()))
            .returnIf(
                "x >= 1", atEdge("x == 1", pieces.get(pieces.size() - 1).endSlope(), after.code()));
    if (!pieces.stream().allMatch(Piece::isCurved)) {
      body.returnIf("Double.isNaN(x)", "x");
    }
    Fragment<Statements> inside =
        solution
            .only()
            .filter(only -> only.exact().piece().isCurved())
            .map(only -> Fragment.of(inCubic(only.exact())))
            .orElseGet(
                () ->
                    new Dispatch(names, curve, Role.SLOPE)
                        .print(IntStream.range(0, pieces.size()).mapToObj(this::arm).toList()));
    return Fragment.of(body.add(inside.code()), List.of(before, after, inside));
  }

  private Fragment<String> arm(int index) {
    Piece piece = solution.curve().pieces().get(index);
    if (!piece.isCurved()) {
      return Fragment.of(literal(piece.startSlope()));
    }
    ExactCubic cubic = solution.solved(piece).exact();
    String name = names.helper("slopeOfCubic" + (index + 1));
    Statements body =
        new Statements()
            .returnIf("x == " + literal(cubic.span().from()), literal(piece.startSlope()))
            .add(inCubic(cubic));
    return Fragment.of(name + "(x)").with(CurveBody.pieceMethod(name, cubic, "", body).build());
  }

  private Statements inCubic(ExactCubic cubic) {
    SlopePlan plan = SlopePlan.of(cubic);
    List<ExactCubic.Region> regions = plan.regions();
    String gain = cubic.frame().gain() == 1 ? "" : literal(cubic.frame().gain()) + " * ";
    Statements body = new Statements();
    if (!plan.pockets().isEmpty()) {
      body.add(
          "// Where a steep piece is level, only measuring from that very place keeps the digits.");
    }
    for (SlopePlan.Pocket pocket : plan.pockets()) {
      Anchor anchor = pocket.anchor();
      if (anchor.x().value().lo() == 0) {
        body.returnIf(
            "x == " + literal(anchor.x().value().hi()),
            literal(anchor.y().linear().divide(anchor.x().linear()).hi() * cubic.frame().gain()));
      }
      body.returnIf(
          "x >= " + literal(pocket.from()) + " && x <= " + literal(pocket.to()),
          gain + near(anchor));
    }
    for (int i = 0; i + 1 < regions.size(); i++) {
      Anchor anchor = regions.get(i).anchor();
      if (i > 0 && plan.atInflection().isPresent()) {
        body.returnIf(
            "x == " + literal(anchor.x().value().hi()), literal(plan.atInflection().getAsDouble()));
      }
      body.returnIf("x <= " + literal(regions.get(i).end().hi()), gain + near(anchor));
    }
    return body.add("return " + gain + near(regions.get(regions.size() - 1).anchor()) + ";");
  }

  private static String atEdge(String onEdge, double limit, String beyond) {
    return literal(limit).equals(beyond)
        ? beyond
        : onEdge + " ? " + literal(limit) + " : " + beyond;
  }

  private String near(Anchor anchor) {
    String distance = Code.minus(Code.minus("x", anchor.x().value().hi()), anchor.x().value().lo());
    String arguments =
        String.join(",\n    ", distance, coefficients(anchor.x()), coefficients(anchor.y()));
    return names.helper("slopeNear") + "(\n    " + arguments + ")";
  }

  private static String coefficients(LocalCubic cubic) {
    return String.join(
        ", ",
        literal(cubic.linear().hi()),
        literal(cubic.square().hi()),
        literal(cubic.cube().hi()));
  }
}
