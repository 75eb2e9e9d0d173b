package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Statement.returnIf;
import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Type.FLOAT;
import static dev.autoease.processor.write.model.Value.Variable.X;
import static dev.autoease.processor.write.model.Value.literal;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Piece;
import dev.autoease.processor.curve.Tangents;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.SlopeKernel;
import dev.autoease.processor.solve.Slopes;
import dev.autoease.processor.solve.Solution;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.exact.Span;
import dev.autoease.processor.write.model.Statement.Return;
import dev.autoease.processor.write.model.Value.Call;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The methods that give a curve's slope. */
record SlopeMethods(MemberNames names, Settings settings, Solution solution, Slopes slopes) {
  private static final PublicFunction SLOPE =
      new PublicFunction(
          "slope",
          "the progress; at 1 the limit from the left is taken, and elsewhere from the right",
          "dy/dx: infinite at a vertical tangent, and NaN only for NaN");

  Fragment<List<Method>> methods() {
    String summary = "Returns the slope of the exact curve, whatever the tolerance.";
    Fragment<Method> wide = betweenEnds(inside()).map(body -> SLOPE.method(X, summary, body));
    Fragment<Method> narrow = forFloat();
    Fragment<List<Method>> methods =
        Fragment.of(List.of(wide.code(), narrow.code()), List.of(wide, narrow));
    return solution.curve().pieces().stream().anyMatch(this::needsSolver)
        ? methods.with(new SlopeSolver(solverName()).method())
        : methods;
  }

  private boolean needsSolver(Piece piece) {
    SlopeKernel kernel = slopes.forDouble().get(piece);
    return piece.isCurved() && (kernel == null || !kernel.holes().isEmpty());
  }

  private Fragment<Method> forFloat() {
    if (slopes.forFloat().isEmpty()) {
      return Fragment.of(SLOPE.rounded(X));
    }
    String name = names.helper("slopeForFloat");
    Fragment<List<Statement>> body =
        betweenEnds(byKernel(solution.only().orElseThrow().exact(), slopes.forFloat().get(), name));
    Variable x = new Variable(X.name(), FLOAT);
    return body.with(Method.helper(name, X, DOUBLE, "The slope to a float's digits.", body.code()))
        .map(
            unused ->
                SLOPE.method(
                    x,
                    "Returns [slope] from a shorter formula, to a float's digits.",
                    List.of(new Return(new Call(name, DOUBLE, x.to(DOUBLE)).to(FLOAT)))));
  }

  private Fragment<List<Statement>> betweenEnds(Fragment<List<Statement>> inside) {
    Curve curve = solution.curve();
    List<Piece> pieces = curve.pieces();
    Fragment<Value> before = Extensions.before(names, curve, settings.extrapolates()).slope();
    Fragment<Value> after = Extensions.after(names, curve, settings.extrapolates()).slope();
    List<Statement> body = new ArrayList<>();
    body.add(returnIf(X.atMost(0), atEdge(pieces.get(0).tangents().start(), before.code())));
    Tangents.Limit end = pieces.get(pieces.size() - 1).tangents().end();
    body.add(returnIf(X.atLeast(1), atEdge(end, after.code())));
    if (!pieces.stream().allMatch(Piece::isCurved)) {
      body.add(returnIf(X.isNaN(), X));
    }
    body.addAll(inside.code());
    return Fragment.of(body, List.of(before, after, inside));
  }

  private static Value atEdge(Tangents.Limit edge, Value beyond) {
    Value slope = literal(edge.slope());
    return slope.equals(beyond) ? beyond : X.is(edge.x()).choose(slope, beyond);
  }

  private Fragment<List<Statement>> inside() {
    Curve curve = solution.curve();
    return solution
        .only()
        .filter(only -> only.exact().piece().isCurved())
        .map(only -> inCubic(only.exact(), "slope"))
        .orElseGet(
            () ->
                new Dispatch(names, curve, Role.SLOPE)
                    .among(IntStream.range(0, curve.pieces().size()).mapToObj(this::arm).toList()));
  }

  private Fragment<Value> arm(int index) {
    Piece piece = solution.curve().pieces().get(index);
    Value startSlope = literal(piece.tangents().start().slope());
    if (!piece.isCurved()) {
      return Fragment.of(startSlope);
    }
    ExactCubic cubic = solution.solved(piece).exact();
    String name = names.helper("slopeOfCubic" + (index + 1));
    List<Statement> atStart = List.of(returnIf(X.is(cubic.span().from()), startSlope));
    Fragment<List<Statement>> body = inCubic(cubic, name);
    return body.<Value>map(unused -> new Call(name, DOUBLE, X))
        .with(CurveBody.pieceMethod(name, DOUBLE, cubic, "", Statement.join(atStart, body.code())));
  }

  /** Returns the statements of the method {@code owner}, whose helpers are named after it. */
  private Fragment<List<Statement>> inCubic(ExactCubic cubic, String owner) {
    SlopeKernel kernel = slopes.forDouble().get(cubic.piece());
    SlopeSolver solver = new SlopeSolver(solverName());
    if (kernel == null) {
      return Fragment.of(solver.calls(cubic).statements());
    }
    if (kernel.holes().isEmpty()) {
      return byKernel(cubic, kernel, owner);
    }
    String name = names.helper(owner + "BySolving");
    List<Statement> holes =
        kernel.holes().stream()
            .map(hole -> returnIf(isIn(hole, cubic.span()), new Call(name, DOUBLE, X)))
            .toList();
    String summary = "Solves for t, beside a flat place where the formula would lose digits.";
    return byKernel(cubic, kernel, owner)
        .map(rest -> Statement.join(holes, rest))
        .with(Method.helper(name, X, DOUBLE, summary, solver.calls(cubic).statements()));
  }

  private static Value isIn(Span hole, Span whole) {
    if (hole.from() <= whole.from()) {
      return X.below(hole.to());
    }
    return hole.to() >= whole.to()
        ? X.above(hole.from())
        : X.above(hole.from()).apply(Operator.AND, X.below(hole.to()));
  }

  private Fragment<List<Statement>> byKernel(ExactCubic cubic, SlopeKernel kernel, String owner) {
    List<Statement> special = new ArrayList<>();
    if (cubic.stallsInside()) {
      special.add(
          returnIf(
              X.is(cubic.inflection().x().value().hi()),
              literal(cubic.piece().tangents().middle().slope())));
    }
    special.addAll(KernelBody.returningNaN(kernel.form().program(), DOUBLE));
    return KernelBody.closedForm(
            kernel.form(),
            names.helper(owner + "NearBranchPoint"),
            DOUBLE,
            y -> List.of(new Return(y)))
        .map(formula -> Statement.join(special, formula));
  }

  private String solverName() {
    return names.helper("slopeNear");
  }
}
