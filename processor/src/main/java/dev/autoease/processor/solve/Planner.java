package dev.autoease.processor.solve;

import dev.autoease.processor.curve.CubicPiece;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.curve.Piece;
import dev.autoease.processor.curve.request.Extra;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.kernel.AccuracyTarget;
import dev.autoease.processor.solve.kernel.GuardedKernel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Chooses a curve's kernels. The result depends on nothing but the arguments. */
public final class Planner {
  private Planner() {}

  /** Returns a plan, or nothing if for some cubic no kernel passes its check. */
  public static Optional<Plan> plan(Curve curve, Settings settings) {
    Extent extent = Extent.of(curve);
    // Only a monotonic curve promises that its results never fall.
    double fall = extent.isMonotonic() ? KernelChoice.DOUBLE_FALL : Double.POSITIVE_INFINITY;
    List<AccuracyTarget> targets =
        targets(curve, fall, cubic -> settings.tolerance() * cubic.scale());
    KernelChoice choice = new KernelChoice(settings, targets.size());
    Solution main = solve(curve, targets, choice::forDouble);
    Solution forFloat = solve(curve, targets, choice::forFloat);
    if (main == null || forFloat == null) {
      return Optional.empty();
    }
    boolean crowdedOut =
        settings.strategy() == Settings.Strategy.TABLE
            && targets.size() > 1
            && main.tableCount() + forFloat.tableCount() == 0
            && (!choice.hasRoomForTables()
                || targets.stream().anyMatch(new KernelChoice(settings, 1)::findsTable));
    Slopes slopes = settings.has(Extra.SLOPE) ? Slopes.of(main) : null;
    if (!settings.has(Extra.INVERSE)) {
      return Optional.of(new Plan(extent, main, forFloat, slopes, null, crowdedOut));
    }
    // The inverse has no array method, so it takes the kernel that is fastest for one value.
    Curve mirrored = curve.inverse();
    List<AccuracyTarget> inverseTargets = targets(mirrored, fall, cubic -> settings.tolerance());
    KernelChoice plain = new KernelChoice(Settings.DEFAULT, targets.size());
    return Optional.ofNullable(solve(mirrored, inverseTargets, plain::closedForm))
        .map(inverse -> new Plan(extent, main, forFloat, slopes, inverse, crowdedOut));
  }

  private static List<AccuracyTarget> targets(
      Curve curve, double fall, ToDoubleFunction<CubicPiece> allowed) {
    return curve.cubics().stream()
        .map(cubic -> AccuracyTarget.of(ExactCubic.of(cubic), allowed.applyAsDouble(cubic), fall))
        .toList();
  }

  private static @Nullable Solution solve(
      Curve curve,
      List<AccuracyTarget> targets,
      Function<AccuracyTarget, Optional<GuardedKernel>> choice) {
    List<Optional<GuardedKernel>> kernels = targets.parallelStream().map(choice).toList();
    Map<Piece, Solution.Solved> cubics = new LinkedHashMap<>();
    for (int i = 0; i < targets.size(); i++) {
      if (kernels.get(i).isEmpty()) {
        return null;
      }
      ExactCubic cubic = targets.get(i).curve();
      cubics.put(cubic.piece(), new Solution.Solved(cubic, kernels.get(i).get()));
    }
    return new Solution(curve, cubics);
  }
}
