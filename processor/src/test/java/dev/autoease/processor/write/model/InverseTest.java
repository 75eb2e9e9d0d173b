package dev.autoease.processor.write.model;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.autoease.processor.testing.Batch;
import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.OneJdkIsEnough;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code Extra.INVERSE}. */
@OneJdkIsEnough
final class InverseTest {
  /** Returns monotonic curves that crowd those with a level point, where y1 may exceed 1. */
  private static List<Bezier> monotonic() {
    List<Bezier> curves =
        new ArrayList<>(
            List.of(
                Curves.EASE,
                Curves.EASE_OUT,
                new Bezier(0.2, 1, 0.8, 0),
                new Bezier(0.5, 0, 0.5, 0),
                new Bezier(0, 0, 1, 1)));
    Random random = new Random(3);
    for (int i = 0; i < 60; i++) {
      double level = random.nextDouble();
      double norm = 1 - 3 * level + 3 * level * level;
      double slack = Math.pow(10, -14 * random.nextDouble() * random.nextDouble());
      double y1 = level * level / norm * (1 - slack) + slack / 3;
      double y2 = 1 - ((1 - level) * (1 - level) / norm * (1 - slack) + slack / 3);
      curves.add(new Bezier(random.nextDouble(), y1, random.nextDouble(), y2));
    }
    assertThat(curves.stream().filter(curve -> curve.y1() > 1 || curve.y2() < 0).count())
        .isGreaterThan(10);
    return curves;
  }

  @ParameterizedTest
  @CsvSource({"ALGEBRAIC, 1e-14", "TABLE, 1e-4"})
  void theInverseIsWithinTheToleranceOfTheExactX(String strategy, double tolerance) {
    Batch.of(
            monotonic(),
            "with = Extra.INVERSE, outside = Outside.EXTRAPOLATE, strategy = Strategy."
                + strategy
                + ", tolerance = "
                + tolerance)
        .forEach(
            (curve, generated) -> {
              Bezier mirrored = curve.mirrored();
              for (double y : mirrored.inputs(80)) {
                double x = (double) generated.call("inverse", y);
                assertWithMessage("%s at %s", curve, y)
                    .that(x)
                    .isWithin(tolerance)
                    .of(mirrored.y(y));
                assertThat(x >= 0 && x <= 1).isTrue();
                assertThat((double) (float) generated.call("inverse", (float) y))
                    .isWithin(tolerance + 1.2e-7)
                    .of(mirrored.y((float) y));
              }
              assertThat(
                      Stream.of(-2.0, 0.0, 1.0, 3.0, Double.NaN)
                          .map(y -> generated.call("inverse", y)))
                  .containsExactly(0.0, 0.0, 1.0, 1.0, Double.NaN)
                  .inOrder();
            });
  }
}
