package dev.autoease.processor.solve;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.request.Extra;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.kernel.GuardedKernel;
import dev.autoease.processor.solve.kernel.Program;
import dev.autoease.processor.testing.Curves;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Runs the arithmetic that the plan describes, in floats, on the kernels of seeded curves. */
final class BranchFreeEndsTest {
  private static final Settings ARRAYS =
      new Settings(1e-6, Settings.Strategy.ALGEBRAIC, Settings.Outside.CLAMP, Set.of(Extra.BULK));

  private static final List<GuardedKernel> KERNELS =
      Curves.crowded(3, 30).stream()
          .map(each -> Curve.cubicBezier(each.x1(), each.y1(), each.x2(), each.y2()))
          .map(curve -> Planner.plan(curve, ARRAYS).orElseThrow())
          .flatMap(plan -> plan.forFloat().only().stream())
          .map(Solution.Solved::guarded)
          .toList();

  @Test
  void correctionsGiveTheEndsAndChangeNothingBesideThem() {
    int corrections = 0;
    for (GuardedKernel kernel : KERNELS) {
      BranchFreeEnds plan = BranchFreeEnds.of(kernel, Precision.FLOAT).orElse(null);
      if (plan != null) {
        float low = (float) plan.low();
        float high = (float) plan.high();
        assertThat(result(kernel, plan, low)).isEqualTo(0.0);
        assertThat(result(kernel, plan, high)).isEqualTo(1.0);
        assertThat(error(plan, Math.nextUp(low))).isWithin(0).of(0);
        assertThat(error(plan, Math.nextDown(high))).isWithin(0).of(0);
        corrections += plan.ends().size();
      }
    }
    assertThat(corrections).isAtLeast(20);
  }

  @Test
  void theInteriorLeavesOutBothLimits() {
    for (GuardedKernel kernel : KERNELS) {
      Interior interior = Interior.of(kernel, Precision.FLOAT);
      for (double limit :
          List.of(Precision.FLOAT.floor(kernel.low()), Precision.FLOAT.ceiling(kernel.high()))) {
        assertThat(Math.abs((float) limit - (float) interior.middle()))
            .isAtLeast((float) interior.reach());
      }
      assertThat(interior.reach()).isGreaterThan(0.25);
    }
  }

  private static double result(GuardedKernel kernel, BranchFreeEnds plan, float x) {
    float y = (float) kernel.kernel().program().run(x, Program.NO_ROW);
    return RangeClamp.of(kernel.range(), Precision.FLOAT).apply(y - error(plan, x));
  }

  private static float error(BranchFreeEnds plan, float x) {
    float error = 0;
    for (BranchFreeEnds.End end : plan.ends()) {
      float d = end.isLower() ? (float) end.inside() - x : x - (float) end.inside();
      error += (float) Math.signum(end.excess()) * (float) end.factor() * (d + Math.abs(d));
    }
    return error;
  }
}
