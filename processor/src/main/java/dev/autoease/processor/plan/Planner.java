package dev.autoease.processor.plan;

import dev.autoease.processor.check.AccuracyTarget;
import dev.autoease.processor.check.GuardedKernel;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.exact.ExactCubic;
import dev.autoease.processor.model.Extra;
import dev.autoease.processor.model.Settings;
import java.util.Optional;

/** Chooses a curve's kernels. The result depends on nothing but the arguments. */
public final class Planner {
  private Planner() {}

  /** Returns a plan, or nothing if no kernel passes its check. */
  public static Optional<Plan> plan(Curve curve, Settings settings) {
    double tolerance = settings.tolerance();
    boolean inverse = settings.has(Extra.INVERSE);
    ExactCubic exact = ExactCubic.of(curve);
    KernelChoice choice = new KernelChoice(settings);
    AccuracyTarget target =
        AccuracyTarget.of(exact, tolerance * curve.scale(), KernelChoice.DOUBLE_FALL);
    GuardedKernel main = choice.forDouble(target).orElse(null);
    GuardedKernel forFloat = choice.forFloat(target).orElse(null);
    GuardedKernel back =
        inverse
            ? choice
                .closedForm(
                    AccuracyTarget.of(
                        ExactCubic.of(curve.inverse()), tolerance, KernelChoice.DOUBLE_FALL))
                .orElse(null)
            : null;
    if (main == null || forFloat == null || (inverse && back == null)) {
      return Optional.empty();
    }
    SlopePlan slope = settings.has(Extra.SLOPE) ? SlopePlan.of(exact, settings.outside()) : null;
    return Optional.of(new Plan(exact, main, forFloat, back, slope));
  }
}
