package dev.autoease.processor.solve.kernel;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.autoease.processor.testing.Batch;
import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.Loaded;
import dev.autoease.processor.testing.OneJdkIsEnough;
import dev.autoease.processor.testing.Slow;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The promise of accuracy, held against the oracle. */
@OneJdkIsEnough
@Slow
final class AccuracyTest {
  private static final Pattern GUARD =
      Pattern.compile("(?s)if \\((?:x|progress) <= ([^)]+).*?if \\((?:x|progress) >= ([^)]+)");

  @ParameterizedTest
  @CsvSource({
    "ALGEBRAIC, 1e-14, 320",
    "ALGEBRAIC, 1e-9, 48",
    "ALGEBRAIC, 3e-7, 24",
    "ALGEBRAIC, 1e-6, 48",
    "ALGEBRAIC, 1e-3, 48",
    "ALGEBRAIC, 1e-2, 48",
    "TABLE, 1e-14, 32",
    "TABLE, 1e-6, 32",
    "TABLE, 1e-3, 0",
    "TABLE, 1e-2, 32"
  })
  void everyCurveKeepsThePromise(String strategy, double tolerance, int seeded) {
    Batch batch =
        Batch.of(
            Curves.crowded(Double.hashCode(tolerance), seeded),
            "strategy = Strategy." + strategy + ", tolerance = " + tolerance);
    batch.forEach(
        (curve, generated) -> {
          checkEnds(generated);
          for (double x : curve.inputs(100)) {
            check(curve, generated, x, tolerance);
          }
        });
    Curves.NOTABLE.forEach(curve -> checkBothSidesOfTheGuard(batch, curve, tolerance));
  }

  @Test
  void peaksOfErrorBetweenSamplesAreWithinTheTolerance() {
    Bezier narrowPeak =
        new Bezier(2.794704236165972e-4, -1, 2.6755070922532917e-8, 0.9057512447143218);
    Loaded generated = Batch.of(List.of(narrowPeak), "tolerance = 1e-3").load(narrowPeak);
    for (double x = 1e-7; x < 1; x *= 1.02) {
      check(narrowPeak, generated, x, 1e-3);
    }
  }

  private static void checkBothSidesOfTheGuard(Batch batch, Bezier curve, double tolerance) {
    List<MatchResult> guards = GUARD.matcher(batch.unwrappedSource(curve)).results().toList();
    assertThat(guards.size()).isAtLeast(2);
    Loaded generated = batch.load(curve);
    for (MatchResult guard : guards) {
      double low = Double.parseDouble(guard.group(1));
      double high = Double.parseDouble(guard.group(2));
      boolean inFloats = guard.group().endsWith("f") || guard.group(1).endsWith("f");
      double lowStep = inFloats ? Math.ulp((float) low) : Math.ulp(low);
      double highStep = inFloats ? 0x1p-24 : 0x1p-53;
      for (int ulps = -1; ulps < 20; ulps++) {
        check(curve, generated, low + ulps * lowStep, tolerance);
        check(curve, generated, high - ulps * highStep, tolerance);
      }
    }
  }

  private static void checkEnds(Loaded generated) {
    double[][] pairs = {
      {0, 0},
      {-0.0, 0},
      {1, 1},
      {-0.3, 0},
      {7, 1},
      {Double.NEGATIVE_INFINITY, 0},
      {Double.POSITIVE_INFINITY, 1},
      {-Double.MIN_VALUE, 0},
      {Double.NaN, Double.NaN},
      {Double.longBitsToDouble(0xFFF8000000000000L), Double.NaN}
    };
    for (double[] pair : pairs) {
      assertThat(generated.evaluate(pair[0])).isEqualTo(pair[1]);
      assertThat(generated.evaluateFloat((float) pair[0])).isEqualTo((float) pair[1]);
    }
  }

  private static void check(Bezier curve, Loaded generated, double x, double tolerance) {
    double wide = generated.evaluate(x);
    double narrow = generated.evaluateFloat((float) x);
    assertWithMessage("%s at %s", curve, x)
        .that(wide)
        .isWithin(tolerance * curve.scale())
        .of(curve.y(x));
    assertWithMessage("%s at %sf", curve, (float) x)
        .that(narrow)
        .isWithin((tolerance + 1.2e-7) * curve.scale())
        .of(curve.y((float) x));
    assertWithMessage("%s at %s", curve, x)
        .that(Math.min(wide, narrow))
        .isAtLeast((double) generated.field("MIN"));
    assertWithMessage("%s at %s", curve, x)
        .that(Math.max(wide, narrow))
        .isAtMost((double) generated.field("MAX"));
  }
}
