package dev.autoease.processor.write.model;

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
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Adds the methods that give a curve's slope. */
record SlopeMethods(Section section, Settings settings, Solution solution, Slopes slopes) {
  private static final PublicFunction SLOPE =
      new PublicFunction(
          "slope",
          "the progress; at 1 the limit from the left is taken, and elsewhere from the right",
          "dy/dx: infinite at a vertical tangent, and NaN only for NaN");

  // Writes: public static double slope(double x) { ... }
  //         public static float slope(float x) { return (float) slopeForFloat(x); }
  void add() {
    if (solution.curve().pieces().stream().anyMatch(this::needsSolver)) {
      section.helpers().add(solver().method());
    }
    String summary = "Returns the slope of the exact curve, whatever the tolerance.";
    section.methods().add(SLOPE.method(X, summary, ends().add(inside())));
    section.methods().add(slopes.forFloat().map(this::forFloat).orElse(SLOPE.rounded(X)));
  }

  private boolean needsSolver(Piece piece) {
    SlopeKernel kernel = slopes.forDouble().get(piece);
    return piece.isCurved() && (kernel == null || !kernel.holes().isEmpty());
  }

  private Method forFloat(SlopeKernel kernel) {
    String name = "slopeForFloat";
    Supplier<Body> body =
        () -> ends().add(byKernel(solution.onlyCurved().orElseThrow(), kernel, name));
    Variable x = new Variable("x", FLOAT);
    Value y = section.helper(name, X, DOUBLE, "The slope to a float's digits.", body).apply(x);
    String summary = "Returns [slope] from a shorter formula, to a float's digits.";
    return SLOPE.method(x, summary, new Body().returns(y.to(FLOAT)));
  }

  // Writes: if (x <= 0) { return x == 0 ? 0.4 : 0; }
  //         if (x >= 1) { return 0; }
  private Body ends() {
    Curve curve = solution.curve();
    List<Piece> pieces = curve.pieces();
    Value before = Extensions.before(section, curve, settings.extrapolates()).slope();
    Value after = Extensions.after(section, curve, settings.extrapolates()).slope();
    Body body =
        new Body()
            .returnIf(X.atMost(0), atEdge(pieces.get(0).tangents().start(), before))
            .returnIf(X.atLeast(1), atEdge(pieces.get(pieces.size() - 1).tangents().end(), after));
    return pieces.stream().allMatch(Piece::isCurved) ? body : body.returnIf(X.isNaN(), X);
  }

  private static Value atEdge(Tangents.Limit edge, Value beyond) {
    Value slope = literal(edge.slope());
    return slope.equals(beyond) ? beyond : X.is(edge.x()).choose(slope, beyond);
  }

  private Body inside() {
    Optional<ExactCubic> only = solution.onlyCurved();
    return only.isPresent()
        ? inCubic(only.get(), "slope")
        : new Dispatch(section, solution.curve(), Role.SLOPE)
            .among(
                (owner, index) -> new SlopeMethods(owner, settings, solution, slopes).arm(index));
  }

  private Value arm(int index) {
    Piece piece = solution.curve().pieces().get(index);
    Value startSlope = literal(piece.tangents().start().slope());
    if (!piece.isCurved()) {
      return startSlope;
    }
    ExactCubic cubic = solution.solved(piece).exact();
    String name = "slopeOfCubic" + (index + 1);
    Body start = new Body().returnIf(X.is(cubic.span().from()), startSlope);
    return CurveBody.pieceMethod(
        section, name, DOUBLE, cubic, "", () -> start.add(inCubic(cubic, name)));
  }

  /** Returns the statements of the method {@code owner}, whose helpers are named after it. */
  // Writes: if (x > 0.47 && x < 0.53) { return slopeBySolving(x); }
  //         ... the kernel
  private Body inCubic(ExactCubic cubic, String owner) {
    SlopeKernel kernel = slopes.forDouble().get(cubic.piece());
    if (kernel == null) {
      return solver().calls(cubic);
    }
    Body body = new Body();
    if (!kernel.holes().isEmpty()) {
      String doc = "Solves for t, beside a flat place where the formula would lose digits.";
      Value solved =
          section.helper(owner + "BySolving", X, DOUBLE, doc, () -> solver().calls(cubic)).apply(X);
      kernel.holes().forEach(hole -> body.returnIf(isIn(hole, cubic.span()), solved));
    }
    return body.add(byKernel(cubic, kernel, owner));
  }

  private static Value isIn(Span hole, Span whole) {
    if (hole.from() <= whole.from()) {
      return X.below(hole.to());
    }
    return hole.to() >= whole.to()
        ? X.above(hole.from())
        : X.above(hole.from()).apply(Operator.AND, X.below(hole.to()));
  }

  // Writes: if (x == 0.5) { return Double.POSITIVE_INFINITY; }
  //         ... the closed form
  private Body byKernel(ExactCubic cubic, SlopeKernel kernel, String owner) {
    Body body = new Body();
    if (cubic.stallsInside()) {
      Value limit = literal(cubic.piece().tangents().middle().slope());
      body.returnIf(X.is(cubic.inflection().x().value().hi()), limit);
    }
    return body.add(KernelBody.returningNaN(kernel.form().program(), DOUBLE))
        .add(
            KernelBody.closedForm(
                section, owner, kernel.form(), DOUBLE, y -> new Body().returns(y)));
  }

  private SlopeSolver solver() {
    return new SlopeSolver(section.names().helper("slopeNear"));
  }
}
