package dev.autoease.processor.write.member;

import static dev.autoease.processor.write.model.Statement.returnIf;
import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Value.Variable.X;
import static dev.autoease.processor.write.model.Value.literal;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Piece;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.SolverPlan;
import dev.autoease.processor.solve.Solution;
import dev.autoease.processor.solve.exact.Anchor;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.exact.LocalCubic;
import dev.autoease.processor.write.model.Fragment;
import dev.autoease.processor.write.model.MemberNames;
import dev.autoease.processor.write.model.Method;
import dev.autoease.processor.write.model.Operator;
import dev.autoease.processor.write.model.Statement;
import dev.autoease.processor.write.model.Statement.Comment;
import dev.autoease.processor.write.model.Statement.Return;
import dev.autoease.processor.write.model.Value;
import dev.autoease.processor.write.model.Value.Call;
import dev.autoease.processor.write.piece.Dispatch;
import dev.autoease.processor.write.piece.Extensions;
import dev.autoease.processor.write.piece.LineCode;
import dev.autoease.processor.write.piece.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The {@code slope} methods. */
record SlopeMethods(MemberNames names, Settings settings, Solution solution) {
  private static final PublicFunction SLOPE =
      new PublicFunction(
          "slope",
          "the progress; at 1 the limit from the left is taken, and elsewhere from the right",
          "dy/dx: infinite at a vertical tangent, and NaN only for NaN");

  Fragment<List<Method>> methods() {
    String summary = "Returns the slope of the exact curve, whatever the tolerance.";
    Fragment<List<Method>> methods = body().map(body -> SLOPE.overloads(X, summary, body));
    return solution.curve().pieces().stream().anyMatch(Piece::isCurved)
        ? methods.with(new SlopeSolver().method(solverName()))
        : methods;
  }

  private Fragment<List<Statement>> body() {
    Curve curve = solution.curve();
    List<Piece> pieces = curve.pieces();
    Fragment<Value> before = Extensions.before(names, curve, settings.extrapolates()).slope();
    Fragment<Value> after = Extensions.after(names, curve, settings.extrapolates()).slope();
    List<Statement> body = new ArrayList<>();
    body.add(returnIf(X.atMost(0), atEdge(0, pieces.get(0).startSlope(), before.code())));
    body.add(
        returnIf(X.atLeast(1), atEdge(1, pieces.get(pieces.size() - 1).endSlope(), after.code())));
    if (!pieces.stream().allMatch(Piece::isCurved)) {
      body.add(returnIf(X.isNaN(), X));
    }
    Fragment<List<Statement>> inside =
        solution
            .only()
            .filter(only -> only.exact().piece().isCurved())
            .map(only -> Fragment.of(inCubic(only.exact())))
            .orElseGet(
                () ->
                    new Dispatch(names, curve, Role.SLOPE)
                        .among(IntStream.range(0, pieces.size()).mapToObj(this::arm).toList()));
    body.addAll(inside.code());
    return Fragment.of(body, List.of(before, after, inside));
  }

  private Fragment<Value> arm(int index) {
    Piece piece = solution.curve().pieces().get(index);
    if (!piece.isCurved()) {
      return Fragment.of(literal(piece.startSlope()));
    }
    ExactCubic cubic = solution.solved(piece).exact();
    String name = names.helper("slopeOfCubic" + (index + 1));
    List<Statement> atStart =
        List.of(returnIf(X.is(cubic.span().from()), literal(piece.startSlope())));
    return Fragment.<Value>of(new Call(name, DOUBLE, X))
        .with(
            CurveBody.pieceMethod(
                name, DOUBLE, cubic, "", Statement.join(atStart, inCubic(cubic))));
  }

  private List<Statement> inCubic(ExactCubic cubic) {
    SolverPlan plan = SolverPlan.of(cubic);
    List<ExactCubic.Region> regions = plan.regions();
    double gain = cubic.frame().gain();
    List<Statement> body = new ArrayList<>();
    if (!plan.pockets().isEmpty()) {
      body.add(
          new Comment(
              "Where a steep piece is level, only measuring from that very place keeps the digits."));
    }
    for (SolverPlan.Pocket pocket : plan.pockets()) {
      Anchor anchor = pocket.anchor();
      if (anchor.x().value().lo() == 0) {
        body.add(
            returnIf(
                X.is(anchor.x().value().hi()),
                literal(anchor.y().linear().divide(anchor.x().linear()).hi() * gain)));
      }
      body.add(
          returnIf(
              X.atLeast(pocket.from()).apply(Operator.AND, X.atMost(pocket.to())),
              near(anchor, gain)));
    }
    for (int i = 0; i + 1 < regions.size(); i++) {
      Anchor anchor = regions.get(i).anchor();
      if (i > 0 && plan.atInflection().isPresent()) {
        body.add(
            returnIf(X.is(anchor.x().value().hi()), literal(plan.atInflection().getAsDouble())));
      }
      body.add(returnIf(X.atMost(regions.get(i).end().hi()), near(anchor, gain)));
    }
    body.add(new Return(near(regions.get(regions.size() - 1).anchor(), gain)));
    return body;
  }

  private static Value atEdge(double edge, double limit, Value beyond) {
    return literal(limit).equals(beyond) ? beyond : X.is(edge).choose(literal(limit), beyond);
  }

  private Value near(Anchor anchor, double gain) {
    Value distance = X.minus(anchor.x().value().hi()).minus(anchor.x().value().lo());
    List<List<Value>> arguments =
        List.of(List.of(distance), coefficients(anchor.x()), coefficients(anchor.y()));
    return LineCode.scaled(gain, new Call(solverName(), DOUBLE, arguments, false));
  }

  private static List<Value> coefficients(LocalCubic cubic) {
    return List.of(
        literal(cubic.linear().hi()), literal(cubic.square().hi()), literal(cubic.cube().hi()));
  }

  private String solverName() {
    return names.helper("slopeNear");
  }
}
