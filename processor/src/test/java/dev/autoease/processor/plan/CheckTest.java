package dev.autoease.processor.plan;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.ExactCurve;
import dev.autoease.processor.model.Settings;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The check refuses what it should. */
final class CheckTest {
  private static final Curve EASE = new Curve(0.25, 0.1, 0.25, 1);
  private static final AccuracyTarget IDENTITY =
      AccuracyTarget.of(new ExactCurve(new Curve(0.2, 0.2, 0.7, 0.7)), 1e-14);

  private static double bound(Expr y) {
    return ErrorCheck.everywhere(IDENTITY, new Program(y), List.of());
  }

  @Test
  void aKernelThatIsSlightlyOffFails() {
    assertThat(bound(Expr.X)).isLessThan(1e-25);
    assertThat(bound(Expr.X.times(1 + 2e-14))).isGreaterThan(1e-14);
  }

  @Test
  void aKernelThatIsRightButCancelsFails() {
    assertThat(bound(Expr.X.plus(1000).minus(1000))).isGreaterThan(1e-14);
  }

  @Test
  void aKernelThatGivesNaNFails() {
    assertThat(bound(Expr.X.minus(1e-3).sqrt())).isNaN();
  }

  @Test
  void whenNoKernelPassesThereIsNoPlan() {
    assertThat(Planner.plan(EASE, new Settings(1e-14, false, false, Set.of()))).isPresent();
    assertThat(Planner.plan(EASE, new Settings(1e-18, false, false, Set.of()))).isEmpty();
  }

  @Test
  void aPoleBetweenAnySamplesIsFound() {
    Rational twinPoles = new Rational(new double[] {1}, new double[] {0.09 - 1e-14, -0.6, 1});
    assertThat(twinPoles.isPoleFree(0, 1)).isFalse();
    assertThat(twinPoles.isPoleFree(0.4, 1)).isTrue();
  }

  @Test
  void theCubeRootsSeedIsAsGoodAsItsStepsAssume() {
    // The seed's error repeats with every factor of 8.
    for (double a = 1; a < 8; a += 1e-5) {
      assertThat(Math.abs(1 - a * Math.pow(Op.seed(a), 3)))
          .isLessThan(InverseCubeRoot.SEED_RESIDUAL);
    }
  }
}
