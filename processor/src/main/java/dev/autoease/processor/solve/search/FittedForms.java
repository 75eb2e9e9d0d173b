package dev.autoease.processor.solve.search;

import dev.autoease.processor.solve.exact.Anchor;
import dev.autoease.processor.solve.exact.BranchPoints;
import dev.autoease.processor.solve.exact.Span;
import dev.autoease.processor.solve.kernel.AccuracyTarget;
import dev.autoease.processor.solve.kernel.Expr;
import dev.autoease.processor.solve.kernel.Goal;
import dev.autoease.processor.solve.kernel.Program;
import dev.autoease.processor.solve.kernel.RangeEnd;
import dev.autoease.processor.solve.kernel.Spacing;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;

/** Lists the fitted forms worth trying for a curve. Only the check decides among them. */
final class FittedForms {
  /** A branch point further away than this is no reason to take a square root. */
  private static final double NEAR = 8;

  private final AccuracyTarget target;
  private final BranchPoints branchPoints;
  private final Anchor inflection;
  private final Span span;
  private final double width;

  /** Measured from the start. */
  private final double inflectionX;

  private final double spread;

  /**
   * A distance in x that is added to that of each singularity. Closer than this, the curve's detail
   * is below the allowed error, so nodes would be wasted there.
   */
  private final double blur;

  private final List<ClosedFormTemplate> forms = new ArrayList<>();

  private FittedForms(AccuracyTarget target) {
    this.target = target;
    branchPoints = target.curve().branchPoints();
    inflection = target.curve().inflection();
    span = target.curve().span();
    width = span.width();
    inflectionX = inflection.x().value().subtract(span.from()).hi();
    spread = branchPoints.spread().hi();
    blur = Math.sqrt(target.allowed() / target.curve().piece().scale()) / 4;
  }

  static List<ClosedFormTemplate> of(AccuracyTarget target) {
    FittedForms catalogue = new FittedForms(target);
    catalogue.addPlain();
    catalogue.addRoot();
    catalogue.addTrisections();
    return catalogue.forms;
  }

  /** Returns the forms for the inputs within {@code reach} of a real branch point's end. */
  static List<ClosedFormTemplate> nearEnd(AccuracyTarget target, RangeEnd end, double reach) {
    FittedForms catalogue = new FittedForms(target);
    double gap = end.gap(catalogue.branchPoints);
    catalogue.addInRoot(
        FitVariable.root(catalogue.span, end, gap, reach, -Math.sqrt(2 * catalogue.spread)));
    return catalogue.forms;
  }

  private boolean hasRealBranchPoint() {
    return Math.min(branchPoints.startGap(), branchPoints.endGap()) < Double.POSITIVE_INFINITY;
  }

  private void addPlain() {
    double centre = Math.max(0, Math.min(inflectionX, width));
    Spacing spacing = Spacing.around(inflectionX, spread + blur);
    if (hasRealBranchPoint()) {
      centre = RangeEnd.nearest(branchPoints) == RangeEnd.START ? 0 : width;
      spacing =
          Spacing.between(-blur - branchPoints.startGap(), width + blur + branchPoints.endGap());
    }
    add(FitVariable.plain(span, RangeEnd.START, centre, spacing), FittedQuantity.result(target, 1));
  }

  private void addRoot() {
    RangeEnd end;
    double gap;
    double singularity;
    if (hasRealBranchPoint()) {
      end = RangeEnd.nearest(branchPoints);
      gap = end.gap(branchPoints);
      double other = Math.sqrt(2 * spread) + blur;
      singularity = branchPoints.onBothSides() ? other : -other;
    } else {
      // A complex pair close to the axis acts much like one real branch point.
      end = inflectionX < width / 2 ? RangeEnd.START : RangeEnd.FINISH;
      gap = end == RangeEnd.START ? -inflectionX : inflection.x().value().subtract(span.to()).hi();
      singularity = -Math.sqrt(spread) - blur;
    }
    if (gap >= 0 && gap < NEAR) {
      addInRoot(FitVariable.root(span, end, gap, width, singularity));
    }
  }

  private void addInRoot(FitVariable root) {
    // This suits a slope too, if y'(t) is 0 at the branch point as well, as in ease-out.
    add(root, FittedQuantity.result(target, 2));
    if (target.goal() == Goal.SLOPE) {
      add(root, FittedQuantity.slopeTimes(target, root.expr()));
    }
  }

  private void addTrisections() {
    boolean applies = branchPoints.onBothSides() || !branchPoints.real();
    if (!applies || spread == 0 || Math.abs(inflection.t().hi()) > NEAR) {
      return;
    }
    Expr distance = RootToY.distance(target);
    FitVariable root = rootOfS(distance);
    if (Math.abs(inflection.y().square().hi()) < target.allowed()) {
      add(
          root,
          target.goal() == Goal.VALUE
              ? FittedQuantity.chord(target, distance)
              : FittedQuantity.slopeTimes(target, root.expr()));
    }
    if (target.goal() == Goal.SLOPE) {
      add(root, FittedQuantity.run(target, distance, root.expr()));
    }
    add(
        root,
        RootToY.of(target).stream()
            .map(toY -> FittedQuantity.trisection(target, distance, toY))
            .toArray(FittedQuantity[]::new));
  }

  /** Returns √|s(x)|, up to a factor. The trisection's one singularity is then at −spread. */
  private FitVariable rootOfS(Expr distance) {
    Expr square =
        (branchPoints.real()
                ? RangeEnd.START
                    .distance(span, branchPoints.startGap())
                    .times(RangeEnd.FINISH.distance(span, branchPoints.endGap()))
                : distance.times(distance).plus(branchPoints.spread().square().hi()))
            .named("s", RootToY.S_COMMENT);
    Program radicand = new Program(square);
    DoubleUnaryOperator root = x -> Math.sqrt(radicand.run(x, Program.NO_ROW));
    double atStart = root.applyAsDouble(span.from());
    double atEnd = root.applyAsDouble(span.to());
    double atTurn = root.applyAsDouble(RangeEnd.START.inside(span, inflectionX).hi());
    double low = Math.min(atTurn, Math.min(atStart, atEnd));
    double high = Math.max(atTurn, Math.max(atStart, atEnd));
    return new FitVariable(
        "the square root of the discriminant s",
        square.sqrt().named("v"),
        square,
        low,
        high,
        low,
        Spacing.beside(-spread),
        this::inputsAtRootOfS);
  }

  /** Returns first the x on the inflection's longer side, where every value is reached. */
  private List<DD> inputsAtRootOfS(double v) {
    double distance =
        Math.copySign(Math.sqrt(Math.abs((v - spread) * (v + spread))), width / 2 - inflectionX);
    DD longer = RangeEnd.START.inside(span, inflectionX + distance);
    double shorter = inflectionX - distance;
    return shorter > 0 && shorter < width
        ? List.of(longer, RangeEnd.START.inside(span, shorter))
        : List.of(longer);
  }

  /**
   * Adds a polynomial and a rational form of one fit, for each way to get the result from it. Each
   * comes in the centred variable too, which rounds less.
   */
  private void add(FitVariable variable, FittedQuantity... ways) {
    for (boolean divides : new boolean[] {false, true}) {
      BitSet hopeless = new BitSet();
      for (FittedQuantity quantity : ways) {
        forms.add(new FittedForm(target, variable, quantity, divides, hopeless));
        if (variable.centre() != 0) {
          forms.add(new FittedForm(target, variable.centred(), quantity, divides, hopeless));
        }
      }
    }
  }
}
