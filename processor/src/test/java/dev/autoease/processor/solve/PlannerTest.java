package dev.autoease.processor.solve;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.curve.request.Settings.Outside;
import dev.autoease.processor.curve.request.Settings.Strategy;
import java.util.Set;
import org.junit.jupiter.api.Test;

final class PlannerTest {
  private static final Curve EASE = Curve.cubicBezier(0.25, 0.1, 0.25, 1);

  @Test
  void whenNoKernelPassesThereIsNoPlan() {
    assertThat(Planner.plan(EASE, new Settings(1e-14, Strategy.ALGEBRAIC, Outside.CLAMP, Set.of())))
        .isPresent();
    assertThat(Planner.plan(EASE, new Settings(1e-18, Strategy.ALGEBRAIC, Outside.CLAMP, Set.of())))
        .isEmpty();
  }
}
