package dev.autoease.processor.write.member;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.autoease.processor.testing.Batch;
import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.Loaded;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** {@code Extra.SLOPE}. */
final class SlopeTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static double slope(Loaded generated, double x) {
    return (double) generated.call("slope", x);
  }

  @Test
  void theSlopeIsExactAtAnyTolerance() {
    Batch.of(Curves.crowded(11, 96), "with = Extra.SLOPE, tolerance = 1e-2")
        .forEach(
            (curve, generated) -> {
              for (double x : curve.inputs(24)) {
                boolean vertical = x == 0.5 && curve.x1() == 1 && curve.x2() == 0;
                double exact = vertical ? INFINITY : curve.slope(x);
                if (Double.isFinite(exact)) {
                  assertWithMessage("%s at %s", curve, x)
                      .that(slope(generated, x))
                      .isWithin(1e-13 * Math.max(curve.scale(), Math.abs(exact)))
                      .of(exact);
                }
                assertThat(slope(generated, x)).isNotNaN();
                assertThat(generated.call("slope", (float) x))
                    .isEqualTo((float) slope(generated, (float) x));
              }
              assertThat(slope(generated, Double.NaN)).isNaN();
              assertThat(slope(generated, -1e-300)).isEqualTo(0.0);
              assertThat(slope(generated, INFINITY)).isEqualTo(0.0);
            });
  }

  @Test
  void whereADerivativeVanishesItIsTheLimit() {
    Map<Bezier, List<Double>> atStartMiddleEnd =
        Map.of(
            new Bezier(0, 0, 0.5, 1), List.of(2.0, Double.NaN, 0.0),
            new Bezier(0.5, 0, 1, 1), List.of(0.0, Double.NaN, 2.0),
            new Bezier(0, -1, 1, 2), List.of(-INFINITY, Double.NaN, -INFINITY),
            new Bezier(0, 0, 0, 1), List.of(INFINITY, Double.NaN, 0.0),
            new Bezier(1, 0, 1, 1), List.of(0.0, Double.NaN, INFINITY),
            new Bezier(1, 0, 0, 1), List.of(0.0, INFINITY, 0.0),
            new Bezier(1, 2, 0, -1), List.of(2.0, -INFINITY, 2.0),
            new Bezier(1, 1, 0, 0), List.of(1.0, 1.0, 1.0));
    Batch.of(
            List.copyOf(atStartMiddleEnd.keySet()), "with = Extra.SLOPE, strategy = Strategy.TABLE")
        .forEach(
            (curve, generated) -> {
              for (int i = 0; i < 3; i++) {
                Double expected = atStartMiddleEnd.get(curve).get(i);
                if (!expected.isNaN()) {
                  assertWithMessage("%s", curve)
                      .that(slope(generated, i / 2.0))
                      .isEqualTo(expected);
                }
              }
            });
  }
}
