package dev.autoease.processor.plan;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.ExactCurve;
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

  private static final int HIGHEST_TABLE_DEGREE = 12;

  private Planner() {}

  /** Returns a plan, or nothing if no kernel passes its check. */
  public static Optional<Plan> plan(Curve curve, double tolerance, boolean table, boolean inverse) {
    ExactCurve exact = new ExactCurve(curve);
    Goal goal = Goal.of(exact, tolerance * curve.scale());
    ClosedForm closed = closedForm(goal).orElse(null);
    ClosedForm back =
        inverse
            ? closedForm(Goal.of(new ExactCurve(curve.inverse()), tolerance)).orElse(null)
            : null;
    if (closed == null || (inverse && back == null)) {
      return Optional.empty();
    }
    Optional<Table> pieces = table ? table(goal, closed.program().cost()) : Optional.empty();
    if (pieces.isPresent()) {
      return Optional.of(new Plan(exact, pieces.get(), null, back));
    }
    ClosedForm shorter =
        closedForm(goal.allowing((tolerance + FLOAT_SLACK) * curve.scale()))
            .filter(kernel -> kernel.program().cost() < WORTHWHILE * closed.program().cost())
            .orElse(null);
    return Optional.of(new Plan(exact, closed, shorter, back));
  }

  private static Optional<ClosedForm> closedForm(Goal goal) {
    if (goal.curve().curve().isIdentity()) {
      return Optional.of(new ClosedForm(new Program(Expr.X), "x itself", 0, null));
    }
    List<Form> forms = new ArrayList<>(FittedForms.of(goal));
    forms.addAll(CardanoForm.of(goal));
    return Search.cheapest(forms);
  }

  private static Optional<Table> table(Goal goal, double costToBeat) {
    List<TableForm> forms = new ArrayList<>();
    for (TableAxis axis : TableAxis.of(goal.curve())) {
      for (int degree = 1; degree <= HIGHEST_TABLE_DEGREE; degree++) {
        forms.add(new TableForm(goal, axis, degree, false));
        forms.add(new TableForm(goal, axis, degree, true));
      }
    }
    forms.sort(Comparator.comparingDouble(TableForm::cost));
    return forms.stream()
        .takeWhile(form -> form.cost() < costToBeat)
        .map(TableForm::smallest)
        .flatMap(Optional::stream)
        .findFirst();
  }
}
