package dev.autoease.processor.write.model;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.autoease.processor.testing.Batch;
import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.Loaded;
import dev.autoease.processor.testing.OneJdkIsEnough;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code Extra.SLOPE}. */
@OneJdkIsEnough
final class SlopeTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final String SOLVER = "slopeNear\\(|for \\(";

  private static double slope(Loaded generated, double x) {
    return (double) generated.call("slope", x);
  }

  private static void assertExact(Bezier curve, Loaded generated, double x) {
    assertWithin(1e-13, curve, x, slope(generated, x));
    if ((float) x > 0 && (float) x < 1) {
      assertWithin(1.2e-7, curve, (float) x, (float) generated.call("slope", (float) x));
    }
  }

  private static void assertWithin(double share, Bezier curve, double x, double slope) {
    boolean vertical = x == 0.5 && curve.x1() == 1 && curve.x2() == 0;
    double exact = vertical ? INFINITY : curve.slope(x);
    assertWithMessage("%s at %s", curve, x).that(slope).isNotNaN();
    boolean overflowsAFloat = share > 1e-13 && Math.abs(exact) > Float.MAX_VALUE;
    if (Double.isFinite(exact) && !overflowsAFloat) {
      assertWithMessage("%s at %s", curve, x)
          .that(slope)
          .isWithin(share * Math.max(curve.scale(), Math.abs(exact)))
          .of(exact);
    }
  }

  @Test
  void theSlopeIsExactAtAnyTolerance() {
    Batch.of(Curves.crowded(11, 96), "with = Extra.SLOPE, tolerance = 1e-2")
        .forEach(
            (curve, generated) -> {
              curve.inputs(24).forEach(x -> assertExact(curve, generated, x));
              assertThat(slope(generated, Double.NaN)).isNaN();
              assertThat((float) generated.call("slope", Float.NaN)).isNaN();
              assertThat(slope(generated, -1e-300)).isEqualTo(0.0);
              assertThat(slope(generated, INFINITY)).isEqualTo(0.0);
            });
  }

  @Test
  void itKeepsItsDigitsHoweverNearTheStart() {
    Batch.of(
            List.of(
                Curves.EASE_OUT,
                new Bezier(0, 0.5, 0.4, 1),
                new Bezier(0, 0.3, 0.99, 0.5),
                new Bezier(0, 0, 0, 1),
                new Bezier(0, 0.5, 0, 1),
                new Bezier(1e-130, 3e-130, 0.6, 1)),
            "with = Extra.SLOPE")
        .forEach(
            (curve, generated) ->
                DoubleStream.of(3 * Double.MIN_VALUE, 7e-321, 3e-310, 1e-259, 7e-150, 3e-90)
                    .forEach(x -> assertExact(curve, generated, x)));
  }

  @Test
  void everydayCurvesCarryNoSolver() {
    List<Bezier> curves = new ArrayList<>(Curves.NOTABLE.subList(0, 13));
    Random random = new Random(3);
    Stream.generate(() -> random.doubles(4).toArray())
        .limit(40)
        .forEach(c -> curves.add(new Bezier(c[0], 3 * c[1] - 1, c[2], 3 * c[3] - 1)));
    Batch batch = Batch.of(curves, "with = Extra.SLOPE");
    for (Bezier curve : curves) {
      assertWithMessage("%s", curve).that(batch.unwrappedSource(curve)).doesNotContainMatch(SOLVER);
    }
    String emphasized = "M0,0 C.05,0 .133333,.06 .166666,.4 C.208333,.82 .25,1 1,1";
    assertThat(
            Compiler.JAVAC
                .motion(
                    "@Easing(path = \"%s\", with = Extra.SLOPE) static final Motion_A A = null;"
                        .formatted(emphasized))
                .source("p.Motion_A"))
        .doesNotContainMatch(SOLVER);
  }

  @Test
  void theSolverTakesOnlyTheStretchThatNoKernelHolds() {
    // It is vertical at the start, and both derivatives are 0 at the end.
    Bezier curve = new Bezier(0, 0.3, 1, 1);
    Batch batch = Batch.of(List.of(curve), "with = Extra.SLOPE");
    String source = batch.unwrappedSource(curve);
    assertThat(source).containsMatch(SOLVER);
    List<MatchResult> calls =
        Pattern.compile("if \\((.*) (\\S+)\\) \\{\\s+return slopeBySolving")
            .matcher(source)
            .results()
            .toList();
    assertThat(calls.stream().map(call -> call.group(1))).containsExactly("x >");
    double edge = Double.parseDouble(calls.get(0).group(2));
    assertThat(edge).isGreaterThan(0.999);
    Loaded generated = batch.load(curve);
    DoubleStream.of(Math.nextDown(edge), edge, Math.nextUp(edge), Math.nextDown(1.0))
        .forEach(x -> assertExact(curve, generated, x));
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
