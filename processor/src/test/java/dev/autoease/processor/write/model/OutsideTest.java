package dev.autoease.processor.write.model;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.autoease.processor.testing.Batch;
import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.OneJdkIsEnough;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code Outside.EXTRAPOLATE}, and the range inside [0, 1]. */
@OneJdkIsEnough
final class OutsideTest {
  /** The rule as browsers state it. */
  private static double slopeBelowZero(double x1, double y1, double x2, double y2) {
    if (x1 > 0) {
      return y1 / x1;
    }
    if (y1 == 0 && x2 > 0) {
      return y2 / x2;
    }
    return y1 == 0 && y2 == 0 ? 1 : 0;
  }

  @ParameterizedTest
  @ValueSource(strings = {"tolerance = 1e-14", "tolerance = 1e-3", "strategy = Strategy.TABLE"})
  void theCurveGoesOnAlongItsEndTangents(String members) {
    List<Bezier> curves = new ArrayList<>(Curves.NOTABLE);
    curves.addAll(List.of(new Bezier(0, 0, 0, 0), new Bezier(1, 1, 1, 1)));
    Batch.of(curves, "outside = Outside.EXTRAPOLATE, with = Extra.SLOPE, " + members)
        .forEach(
            (curve, generated) -> {
              double below = slopeBelowZero(curve.x1(), curve.y1(), curve.x2(), curve.y2());
              double above =
                  slopeBelowZero(1 - curve.x2(), 1 - curve.y2(), 1 - curve.x1(), 1 - curve.y1());
              assertClose(generated.evaluate(-2), -2 * below, 1e-15);
              assertClose(generated.evaluate(3), 1 + 2 * above, 1e-15);
              assertClose(generated.evaluateFloat(-2), -2 * below, 1.2e-7);
              assertClose(generated.evaluateFloat(3), 1 + 2 * above, 1.2e-7);
              assertClose((double) generated.call("slope", -2.0), below, 1e-15);
              assertClose((double) generated.call("slope", 3.0), above, 1e-15);
              assertThat(Stream.of(0.0, 1.0, Double.NaN).map(generated::evaluate))
                  .containsExactly(0.0, 1.0, Double.NaN)
                  .inOrder();
              assertThat(generated.evaluate(Double.POSITIVE_INFINITY)).isNotNaN();
              assertThat(generated.evaluate(Double.NEGATIVE_INFINITY)).isNotNaN();
              assertThat(generated.evaluate(1e-12))
                  .isWithin(1e-3 * curve.scale())
                  .of(curve.y(1e-12));
            });
  }

  private static void assertClose(double actual, double expected, double share) {
    assertThat(actual).isWithin(share * Math.max(1, Math.abs(expected))).of(expected);
  }

  @Test
  void minAndMaxAreTheExactRange() {
    Batch.of(Curves.NOTABLE, "tolerance = 1e-2")
        .forEach(
            (curve, generated) -> {
              assertWithMessage("%s", curve)
                  .that(generated.field("MIN"))
                  .isEqualTo(curve.extreme(-1));
              assertWithMessage("%s", curve)
                  .that(generated.field("MAX"))
                  .isEqualTo(curve.extreme(1));
            });
  }

  @Test
  void notEvenAFloatAtThePeakLeavesTheRange() {
    List<Bezier> curves =
        IntStream.range(0, 8)
            .mapToObj(i -> new Bezier(1.0 / 3, 1.5 + i / 7.0, 2.0 / 3, 1))
            .toList();
    Batch.of(curves, "")
        .forEach(
            (curve, generated) -> {
              // Here x = t, and y'(t) vanishes at y1 / (3·y1 − 2).
              double peak = curve.y1() / (3 * curve.y1() - 2);
              double max = (double) generated.field("MAX");
              assertThat(generated.evaluate(peak)).isWithin(1e-14 * curve.scale()).of(max);
              for (int step = -50; step <= 50; step++) {
                assertThat(generated.evaluate(peak + step * 1e-9)).isAtMost(max);
                assertThat((double) generated.evaluateFloat((float) (peak + step * 1e-5)))
                    .isAtMost(max);
              }
            });
  }
}
