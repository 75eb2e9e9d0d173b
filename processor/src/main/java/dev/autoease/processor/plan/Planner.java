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
import dev.autoease.processor.table.TableSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Chooses a curve's kernels. The result depends on nothing but the arguments. */
public final class Planner {
  /** The float overload may be off by 1.2e-7 more. Rounding its result takes up to half of that. */
  private static final double FLOAT_SLACK = 5.9e-8;

  /** How much slower one value may get, for arrays to be faster. */
  private static final double DEARER_FOR_ARRAYS = 1.1;

  /** The most that a monotonic curve's result may fall back. */
  private static final double DOUBLE_FALL = 2e-14;

  /** The same for floats, less the last bit that rounding a double result can add. */
  private static final double FLOAT_FALL = 2e-6 - 1.2e-7;

  private Planner() {}

  /** Returns a plan, or nothing if no kernel passes its check. */
  public static Optional<Plan> plan(Curve curve, Settings settings) {
    double tolerance = settings.tolerance();
    boolean inverse = settings.has(Extra.INVERSE);
    boolean bulk = settings.has(Extra.BULK);
    ExactCurve exact = ExactCurve.of(curve);
    AccuracyTarget target = AccuracyTarget.of(exact, tolerance * curve.scale(), DOUBLE_FALL);
    GuardedKernel closed = closedForm(target, bulk).orElse(null);
    GuardedKernel back =
        inverse
            ? closedForm(
                    AccuracyTarget.of(ExactCurve.of(curve.inverse()), tolerance, DOUBLE_FALL),
                    false)
                .orElse(null)
            : null;
    if (closed == null || (inverse && back == null)) {
      return Optional.empty();
    }
    SlopePlan slope = settings.has(Extra.SLOPE) ? SlopePlan.of(exact, settings.outside()) : null;
    AccuracyTarget forFloat =
        target.allowing((tolerance + FLOAT_SLACK) * curve.scale(), FLOAT_FALL);
    GuardedKernel narrow = closedForm(forFloat, bulk).orElse(closed);
    return Optional.of(
        settings.strategy() == Strategy.TABLE
            ? new Plan(exact, tableOr(closed, target), tableOr(narrow, forFloat), back, slope)
            : new Plan(exact, closed, narrow, back, slope));
  }

  private static GuardedKernel tableOr(GuardedKernel closed, AccuracyTarget target) {
    return TableSearch.cheapest(target, closed.kernel().program().cost()).orElse(closed);
  }

  private static Optional<GuardedKernel> closedForm(AccuracyTarget target, boolean bulk) {
    if (target.curve().curve().isIdentity()) {
      return Optional.of(target.guard(new ClosedForm(new Program(Expr.X), "x itself", 0, null)));
    }
    // Where every fit turns back, an error as small as the fall allowed still keeps the promise.
    return cheapest(target, bulk)
        .or(() -> cheapest(target.withErrorAsFall(), bulk))
        .map(target::guard);
  }

  private static Optional<ClosedForm> cheapest(AccuracyTarget target, boolean bulk) {
    List<KernelFamily> forms = new ArrayList<>(FittedForms.of(target));
    forms.addAll(CardanoForm.of(target));
    return DegreeSearch.cheapest(forms).map(kernel -> bulk ? forArrays(kernel, forms) : kernel);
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
}
