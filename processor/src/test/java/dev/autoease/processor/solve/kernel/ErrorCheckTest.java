package dev.autoease.processor.solve.kernel;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.curve.CubicPiece;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.exact.ExactCubic;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** The check refuses what it should. */
final class ErrorCheckTest {

  private static final AccuracyTarget IDENTITY =
      AccuracyTarget.of(ExactCubic.of(cubic(0.2, 0.2, 0.7, 0.7)), 1e-14, 2e-14);

  private static CubicPiece cubic(double x1, double y1, double x2, double y2) {
    return Curve.cubicBezier(x1, y1, x2, y2).onlyCubic().orElseThrow();
  }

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
  void theRoundingOfFloatsCounts() {
    AccuracyTarget loose = IDENTITY.allowing(1e-6, 1, Precision.FLOAT);
    assertThat(ErrorCheck.everywhere(loose, loose.program(Expr.X.plus(1).minus(1)), List.of()))
        .isLessThan(1e-6);
    assertThat(ErrorCheck.everywhere(loose, loose.program(Expr.X.plus(40).minus(40)), List.of()))
        .isGreaterThan(1e-6);
  }

  @Test
  void aKernelThatGivesNaNFails() {
    assertThat(bound(Expr.X.minus(1e-3).sqrt())).isNaN();
  }

  @Test
  void aKernelWithinTheToleranceFailsIfItTurnsBack() {
    // y = t³ about the middle, and x is nearly t.
    ExactCubic level = ExactCubic.of(cubic(1.0 / 3, 1, 2.0 / 3, 0));
    Expr z = Expr.X.minus(0.5).named("z");
    DoubleUnaryOperator bound =
        tilt ->
            ErrorCheck.everywhere(
                AccuracyTarget.of(level, 1e-3, 2e-14),
                new Program(z.times(z.times(z).times(4).plus(tilt)).plus(0.5)),
                List.of());
    assertThat(bound.applyAsDouble(1e-6)).isLessThan(1e-3);
    assertThat(bound.applyAsDouble(-1e-6)).isPositiveInfinity();
  }
}
