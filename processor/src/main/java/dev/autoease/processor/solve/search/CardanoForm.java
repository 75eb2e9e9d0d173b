package dev.autoease.processor.solve.search;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.exact.BranchPoints;
import dev.autoease.processor.solve.exact.LocalCubic;
import dev.autoease.processor.solve.exact.Point;
import dev.autoease.processor.solve.exact.Span;
import dev.autoease.processor.solve.kernel.AccuracyTarget;
import dev.autoease.processor.solve.kernel.ErrorCheck;
import dev.autoease.processor.solve.kernel.Expr;
import dev.autoease.processor.solve.kernel.Goal;
import dev.autoease.processor.solve.kernel.Program;
import dev.autoease.processor.solve.kernel.RangeEnd;
import dev.autoease.processor.solve.kernel.Samples;
import dev.autoease.processor.solve.kernel.Sliver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.core.DD;

/**
 * Cardano's formula with one cube root: {@code U = ∛(|q| + √s)}, {@code t + δ = ±(U − p/U)}. It is
 * for curves near a triple root, where a fitted form's degree grows without bound.
 */
final class CardanoForm implements ClosedFormTemplate {
  /**
   * Added to the cube root's operand, so that it is never 0 or subnormal. That moves t by only
   * 1e-33.
   */
  private static final double FLOOR = 1e-100;

  /**
   * A slope needs the digits of even the least t, so its operand is scaled by this cubed instead.
   */
  private static final double LIFT = 0x1p18;

  /**
   * How far from a real branch point the sliver reaches, in spreads (see {@link BranchPoints}).
   * Cardano's square root needs s(x) > 0, which holds from 2 spreads on.
   */
  private static final double SLIVER_SPREADS = 2.5;

  /** What a branch adds to the cost. It is enough to make it the last resort. */
  private static final double SLIVER_COST = 25;

  private static final int SLIVER_BYTES = 16;

  private enum SignOfW {
    /** w is 0, or too small to matter. */
    ZERO,
    /** The branch points are complex. */
    POSITIVE,
    /** They are real. */
    NEGATIVE
  }

  private final AccuracyTarget target;
  private final SignOfW signOfW;
  private final RootToY toY;
  private final BranchPoints branchPoints;
  private final Span span;
  private final RangeEnd end;

  /** How far from {@link #end} the formula does not hold. */
  private final double reach;

  private CardanoForm(AccuracyTarget target, SignOfW signOfW, RootToY toY) {
    this.signOfW = signOfW;
    this.toY = toY;
    branchPoints = target.curve().branchPoints();
    span = target.curve().span();
    end = RangeEnd.nearest(branchPoints);
    reach =
        signOfW == SignOfW.NEGATIVE
            ? SLIVER_SPREADS * branchPoints.spread().hi() - end.gap(branchPoints)
            : 0;
    // Where the sliver's kernel takes over, the result can step back by both kernels' errors.
    this.target = hasSliver() ? target.withErrorAsFall() : target;
  }

  static List<ClosedFormTemplate> of(AccuracyTarget target) {
    BranchPoints branchPoints = target.curve().branchPoints();
    List<ClosedFormTemplate> forms = new ArrayList<>();

    // The cube root's seed is made from a double's bits.
    if (target.arithmetic() == Precision.FLOAT || target.curve().inflection().x().cube().hi() < 0) {
      return forms;
    }
    for (RootToY toY : RootToY.of(target)) {
      if (branchPoints.spread().hi() < target.allowed() / target.curve().piece().scale()) {
        forms.add(new CardanoForm(target, SignOfW.ZERO, toY));
      }
      CardanoForm full =
          new CardanoForm(target, branchPoints.real() ? SignOfW.NEGATIVE : SignOfW.POSITIVE, toY);
      if (branchPoints.spread().hi() > 0 && full.reach < full.span.width()) {
        forms.add(full);
      }
    }
    return forms;
  }

  @Override
  public OptionalDouble cost(int grade) {
    if (grade > InverseCubeRoot.GRADES) {
      return OptionalDouble.empty();
    }
    Program program = program(grade);
    return program.bytes() + SLIVER_BYTES <= target.range().mostBytes()
        ? OptionalDouble.of(program.cost() + (hasSliver() ? SLIVER_COST : 0))
        : OptionalDouble.empty();
  }

  @Override
  public Optional<ClosedForm> tryDegree(int grade) {
    Program program = program(grade);

    AccuracyTarget main = target.within(x -> !inSliver(x));
    List<Point> edge =
        reach > 0 ? List.of(Samples.nearest(target.curve(), DD.of(edge()))) : List.of();
    double error = ErrorCheck.everywhere(main, program, edge);
    if (!(error <= target.allowed())) {
      return Optional.empty();
    }
    String description =
        signOfW == SignOfW.ZERO ? "one cube root" : "Cardano's formula with one cube root";
    if (!hasSliver()) {
      return Optional.of(new ClosedForm(program, description, error, null));
    }
    double width = end == RangeEnd.START ? edge() - span.from() : span.to() - edge();
    Optional<ClosedForm> sliver =
        DegreeSearch.cheapest(
            FittedForms.nearEnd(target.within(this::inSliver), end, width),
            Double.POSITIVE_INFINITY);
    return sliver.map(
        near ->
            new ClosedForm(
                program,
                description + "; beside the branch point, " + near.description(),
                Math.max(error, near.error()),
                new Sliver<>(end, edge(), near.program())));
  }

  /** Returns the last input that the formula takes, rounded away from the branch point. */
  private double edge() {
    return end == RangeEnd.START
        ? (span.from() == 0 ? reach : Math.nextUp(span.from() + reach))
        : Math.nextDown(span.to() - reach);
  }

  private boolean inSliver(double x) {
    return hasSliver() && (end == RangeEnd.START ? x < edge() : x > edge());
  }

  /** A sliver is empty if it is narrower than the step to the nearest input. */
  private boolean hasSliver() {
    return reach
        > (end == RangeEnd.START
            ? (span.from() == 0 ? 0 : span.first() - span.from())
            : span.to() - span.last());
  }

  private Program program(int grade) {
    LocalCubic x = target.curve().inflection().x();
    Expr q = RootToY.distance(target);
    // Outside its sliver, q has one sign on a curve with real branch points.
    boolean positive =
        signOfW == SignOfW.NEGATIVE
            ? end == RangeEnd.START
            : x.value().subtract(span.from()).hi() <= 0;
    boolean oneSign =
        positive || signOfW == SignOfW.NEGATIVE || x.value().subtract(span.to()).hi() >= 0;
    Expr size = positive ? q : q.abs();
    double lift = target.goal() == Goal.SLOPE ? LIFT : 1;
    Expr a =
        switch (signOfW) {
          case ZERO ->
              lift == 1
                  ? size.plus(FLOOR).named("a", "|q|, kept off 0.")
                  : size.times(lift * lift * lift)
                      .named("a", "|q|, scaled so that it is never subnormal.");
          case POSITIVE, NEGATIVE -> size.plus(s(q).sqrt()).named("a", "|q| + sqrt(s).");
        };
    Expr r = InverseCubeRoot.of(a, grade, target.scheme());

    if (signOfW == SignOfW.ZERO) {
      Expr u = q.times(r).times(r).times(lift * lift).named("u", RootToY.U_COMMENT);
      return new Program(toY.result(target, q, u, cubeRoot(x.cube().reciprocal())));
    }
    DD gain = cubeRoot(x.cube().multiply(2.0).reciprocal());
    double p = x.linear().divide(x.cube().multiply(3.0)).divide(gain.square()).hi();
    Expr signed = oneSign ? r : q.sign().named("sign").times(r);
    Expr u = signed.times(a.times(r).minus(p)).named("u", RootToY.U_COMMENT);
    return new Program(toY.result(target, q, u, oneSign && !positive ? gain.negate() : gain));
  }

  private Expr s(Expr q) {
    DD spread = branchPoints.spread();
    double gap = end.gap(branchPoints);
    Expr s =
        signOfW == SignOfW.POSITIVE
            ? q.times(q).plus(Math.max(spread.square().hi(), FLOOR * FLOOR))
            : end.distance(span, gap)
                .times(end.distance(span, spread.multiply(-2.0).add(gap).hi()));
    return s.named("s", RootToY.S_COMMENT);
  }

  private static DD cubeRoot(DD value) {
    DD root = DD.of(StrictMath.cbrt(value.hi()));
    return root.add(value.divide(root.square()).subtract(root).divide(3.0));
  }
}
