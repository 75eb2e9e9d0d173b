package dev.autoease.processor.solve.kernel;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import android.animation.TimeInterpolator;
import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.OneJdkIsEnough;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the float overload to its promise on consecutive floats. Every 20,011th is taken, or with
 * {@code -DfloatStride=1} each of the billion.
 */
@OneJdkIsEnough
final class EveryFloatTest {
  private static final int STRIDE = Integer.getInteger("floatStride", 20_011);
  private static final List<String> SETTINGS =
      List.of("tolerance = 1e-14", "strategy = Strategy.TABLE", "tolerance = 1e-6");
  private static final double[] ALLOWED = {1e-14 + 1.2e-7, 1e-14 + 1.2e-7, 1e-6 + 1.2e-7};

  @ParameterizedTest
  @CsvSource({
    "0.25, 0.1, 0.25, 1",
    "0.42, 0, 1, 1",
    "0, 0, 0.58, 1",
    "0.4, 0, 0.2, 1",
    "0.2, 0, 0, 1",
    "0.05, 0.7, 0.1, 1",
    "0.34, 1.56, 0.64, 1",
    "0.68, -0.6, 0.32, 1.6",
    "0, 0, 0, 1",
    "0.97, 0, 0.03, 1",
    "0, 1, 1, 0",
    "0.9999, 0, 1, 0.5"
  })
  void thePromiseHolds(double x1, double y1, double x2, double y2) {
    Bezier curve = new Bezier(x1, y1, x2, y2);
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < SETTINGS.size(); i++) {
      source.append(
          "@Easing(value = %s, %s) static final android.animation.TimeInterpolator C%s = new Motion_C%3$s();"
              .formatted(curve.value(), SETTINGS.get(i), i));
    }
    Build build = Compiler.JAVAC.motion(source.toString());
    TimeInterpolator[] ours =
        IntStream.range(0, SETTINGS.size())
            .mapToObj(i -> build.load("p.Motion").field("C" + i))
            .toArray(TimeInterpolator[]::new);
    double min = curve.extreme(-1);
    double max = curve.extreme(1);
    double[] worst = new double[ours.length];
    float[] highest = new float[ours.length];
    double fall = 0;
    boolean inRange = true;
    Walk oracle = new Walk(curve);
    for (int bits = 1; bits < Float.floatToIntBits(1); bits += STRIDE) {
      float x = Float.intBitsToFloat(bits);
      double exact = oracle.y(x);
      for (int i = 0; i < ours.length; i++) {
        float y = ours[i].getInterpolation(x);
        worst[i] = Math.max(worst[i], Math.abs(y - exact));
        highest[i] = Math.max(highest[i], y);
        fall = Math.max(fall, highest[i] - y);
        inRange &= y >= min && y <= max;
      }
    }
    System.out.printf("%s: errors %s, fall %s%n", curve, Arrays.toString(worst), fall);
    for (int i = 0; i < ours.length; i++) {
      assertWithMessage(SETTINGS.get(i)).that(worst[i]).isAtMost(ALLOWED[i] * curve.scale());
    }
    assertThat(inRange).isTrue();
    assertThat(max > 1 || fall <= 2e-6).isTrue();
  }

  /**
   * An oracle for rising inputs: Newton's method in doubles, kept in a bracket, from the last t.
   */
  private static final class Walk {
    private final Bezier curve;
    private double t;

    Walk(Bezier curve) {
      this.curve = curve;
    }

    double y(double x) {
      // Even at a triple root, t is under 1e-11 here.
      if (x < 1e-34) {
        return 0;
      }
      double low = t;
      double high = 1;
      for (double miss = at(curve.x1(), curve.x2()) - x;
          Math.abs(miss) > 4e-15 * x;
          miss = at(curve.x1(), curve.x2()) - x) {
        low = miss < 0 ? t : low;
        high = miss < 0 ? high : t;
        double next =
            t
                - miss
                    / (3
                        * ((1 - t) * ((1 - t) * curve.x1() + 2 * t * (curve.x2() - curve.x1()))
                            + t * t * (1 - curve.x2())));
        t = next > low && next < high ? next : (low + high) / 2;
      }
      return at(curve.y1(), curve.y2());
    }

    private double at(double p1, double p2) {
      return 3 * (1 - t) * t * ((1 - t) * p1 + t * p2) + t * t * t;
    }
  }
}
