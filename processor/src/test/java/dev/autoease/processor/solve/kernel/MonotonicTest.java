package dev.autoease.processor.solve.kernel;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.autoease.processor.testing.Batch;
import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.OneJdkIsEnough;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A monotonic curve never falls back by more than rounding. */
@OneJdkIsEnough
final class MonotonicTest {
  /** Returns curves that are level at an end or in the middle, where a fit is likeliest to turn. */
  private static List<Bezier> curves() {
    List<Bezier> curves =
        new ArrayList<>(
            List.of(
                new Bezier(0.16, 1, 0.3, 1),
                new Bezier(0.7, 0, 0.84, 0),
                new Bezier(0.3, 1.2, 0.7, 0.6)));
    Random random = new Random(4);
    for (Bezier any : Curves.crowded(8, 24)) {
      curves.add(new Bezier(any.x1(), random.nextInt(3) / 2.0, any.x2(), random.nextInt(3) / 2.0));
    }
    return curves.stream().distinct().toList();
  }

  @ParameterizedTest
  @CsvSource({
    "ALGEBRAIC, 1e-2",
    "ALGEBRAIC, 1e-3",
    "ALGEBRAIC, 1e-6",
    "ALGEBRAIC, 1e-10",
    "TABLE, 1e-2",
    "TABLE, 1e-5"
  })
  void noResultIsBelowAnEarlierOne(String strategy, double tolerance) {
    Batch.of(
            curves(),
            "require = Shape.MONOTONIC, strategy = Strategy."
                + strategy
                + ", tolerance = "
                + tolerance)
        .forEach(
            (curve, generated) -> {
              double highest = 0;
              double highestFloat = 0;
              double fall = 0;
              double floatFall = 0;
              for (double x :
                  DoubleStream.concat(
                          IntStream.rangeClosed(0, 4000).mapToDouble(i -> i / 4000.0),
                          curve.inputs(2000).stream().mapToDouble(each -> each))
                      .sorted()
                      .toArray()) {
                double y = generated.evaluate(x);
                double narrow = generated.evaluateFloat((float) x);
                highest = Math.max(highest, y);
                highestFloat = Math.max(highestFloat, narrow);
                fall = Math.max(fall, highest - y);
                floatFall = Math.max(floatFall, highestFloat - narrow);
              }
              assertWithMessage("%s", curve).that(fall).isAtMost(2e-14);
              assertWithMessage("%s", curve).that(floatFall).isAtMost(2e-6);
            });
  }
}
