package dev.autoease.processor.plan;

import dev.autoease.processor.check.AccuracyTarget;
import dev.autoease.processor.check.GuardedKernel;
import dev.autoease.processor.closedform.CardanoForm;
import dev.autoease.processor.closedform.ClosedForm;
import dev.autoease.processor.closedform.DegreeSearch;
import dev.autoease.processor.closedform.FittedForm;
import dev.autoease.processor.closedform.FittedForms;
import dev.autoease.processor.closedform.KernelFamily;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.ExactCurve;
import dev.autoease.processor.graph.Expr;
import dev.autoease.processor.graph.Program;
import dev.autoease.processor.model.Extra;
import dev.autoease.processor.model.Settings;
import dev.autoease.processor.model.Settings.Strategy;
import dev.autoease.processor.table.TableAxis;
import dev.autoease.processor.table.TableFamily;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Chooses a curve's kernels. The result depends on nothing but the arguments. */
public final class Planner {
  /** The float overload may be off by 1.2e-7 more. Rounding its result takes up to half of that. */
  private static final double FLOAT_SLACK = 5.9e-8;

  /** A second kernel has to be this much cheaper to be worth its lines. */
  private static final double WORTHWHILE = 0.9;

  /** How much slower one value may get, for arrays to be faster. */
  private static final double DEARER_FOR_ARRAYS = 1.1;

  private static final int HIGHEST_TABLE_DEGREE = 12;

  private Planner() {}

  /** Returns a plan, or nothing if no kernel passes its check. */
  public static Optional<Plan> plan(Curve curve, Settings settings) {
    double tolerance = settings.tolerance();
    boolean inverse = settings.has(Extra.INVERSE);
    boolean bulk = settings.has(Extra.BULK);
    ExactCurve exact = ExactCurve.of(curve);
    AccuracyTarget target = AccuracyTarget.of(exact, tolerance * curve.scale());
    GuardedKernel closed = closedForm(target, bulk).orElse(null);
    GuardedKernel back =
        inverse
            ? closedForm(AccuracyTarget.of(ExactCurve.of(curve.inverse()), tolerance), false)
                .orElse(null)
            : null;
    if (closed == null || (inverse && back == null)) {
      return Optional.empty();
    }
    SlopePlan slope = settings.has(Extra.SLOPE) ? SlopePlan.of(exact, settings.outside()) : null;
    double cost = closed.kernel().program().cost();
    Optional<GuardedKernel> pieces =
        settings.strategy() == Strategy.TABLE ? table(target, cost) : Optional.empty();
    if (pieces.isPresent()) {
      return Optional.of(new Plan(exact, pieces.get(), null, back, slope));
    }
    GuardedKernel shorter =
        closedForm(target.allowing((tolerance + FLOAT_SLACK) * curve.scale()), bulk)
            .filter(guarded -> guarded.kernel().program().cost() < WORTHWHILE * cost)
            .orElse(null);
    return Optional.of(new Plan(exact, closed, shorter, back, slope));
  }

  private static Optional<GuardedKernel> closedForm(AccuracyTarget target, boolean bulk) {
    if (target.curve().curve().isIdentity()) {
      return Optional.of(target.guard(new ClosedForm(new Program(Expr.X), "x itself", 0, null)));
    }
    List<KernelFamily> forms = new ArrayList<>(FittedForms.of(target));
    forms.addAll(CardanoForm.of(target));
    Optional<ClosedForm> cheapest = DegreeSearch.cheapest(forms);
    return (bulk ? cheapest.map(kernel -> forArrays(kernel, forms)) : cheapest).map(target::guard);
  }

  /** JDK 25 vectorises the wide polynomials in x only in part, and those in a root in full. */
  private static ClosedForm forArrays(ClosedForm cheapest, List<KernelFamily> forms) {
    return DegreeSearch.cheapest(
            forms.stream()
                .filter(
                    form -> form instanceof FittedForm fitted && fitted.variable().square() != null)
                .toList())
        .filter(rooted -> rooted.program().cost() <= DEARER_FOR_ARRAYS * cheapest.program().cost())
        .orElse(cheapest);
  }

  private static Optional<GuardedKernel> table(AccuracyTarget target, double costToBeat) {
    List<TableFamily> forms = new ArrayList<>();
    for (TableAxis axis : TableAxis.of(target.curve())) {
      for (int degree = 1; degree <= HIGHEST_TABLE_DEGREE; degree++) {
        forms.add(new TableFamily(target, axis, degree, false));
        forms.add(new TableFamily(target, axis, degree, true));
      }
    }
    forms.sort(Comparator.comparingDouble(TableFamily::cost));
    for (TableFamily form : forms) {
      Optional<GuardedKernel> table = form.cost() < costToBeat ? form.smallest() : Optional.empty();
      if (table.isPresent()) {
        return table;
      }
    }
    return Optional.empty();
  }
}
