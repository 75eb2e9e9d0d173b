package dev.autoease.processor.write.model;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Loaded;
import dev.autoease.processor.testing.OneJdkIsEnough;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code linear()} and {@code steps()}. The values are worked out by hand from the rules of CSS.
 */
@OneJdkIsEnough
final class CssFunctionTest {
  private static final String CASES =
      """
      linear(0, 0.25, 1) => -1 -0.5, 0.25 0.125, 0.75 0.625, 2 2.5
      linear(0, 0.25 75%, 1) => 0.375 0.125, 0.875 0.625
      linear(0, 25% 75% .5, 1) => 0.25 0.5, 0.6 0.5, 0.875 0.75
      linear(0.2 20%, 0.8 80%) => 0 0, 0.1 0.1, 0.5 0.5, 1 1
      linear(0 0%, 0 50%, 1 50%, 1) => 0.49999999999999994 0, 0.5 1, 3 1
      linear(0, 0.1 0%, 1) => -1 0.1, 0 0.1, 0.5 0.55
      linear(0, 0.9 110%, 1) => 0.55 0.45, 1.1 1, 5 1
      linear(0 20%, 0.5 10%, 1) => 0 0.5, 0.6 0.75
      linear(-1 -200%, 0 -100%, 2 100%, 1 200%, 5 300%) => -3 -2, -1.5 -0.5, 0 1, 1 2, 1.5 1.5, 4 9
      linear(1, -0.5, 0) => 0 1, 0.5 -0.5, 1 0
      linear(0 50%, 1 50.0001%) => 0.5 0
      linear(0, 0.8, 0.6, 0.4, 0.5 40%, 0.1, 0.9, 1) => 0.05 0.4, 0.35 0.45, 0.6 0.1, 0.9 0.95
      step-start => -1.1 -1, -0.1 0, 0 1, 1 1, 2 3
      stepEnd => -2 -2, 0 0, 0.99 0, 1 1
      steps(4, start) => -0.5 -0.25, 0 0.25, 0.24 0.25, 0.25 0.5, 1 1, 1.5 1.75
      STEPS( +4 ) => 0.24 0, 0.25 0.25, 0.99 0.75, 1 1
      steps(3, jump-none) => 0 0, 0.34 0.5, 0.67 1, 1 1
      steps(3, jump-both) => 0 0.25, 0.34 0.5, 0.99 0.75, 1 1
      """;

  private static Loaded load(String css, String members) {
    return Compiler.JAVAC
        .motion("@Easing(css = \"" + css + "\", " + members + ") static final Motion_A A = null;")
        .load("p.Motion_A");
  }

  @Test
  void valuesFollowCssAndClampToThoseAtTheEnds() {
    for (String line : CASES.lines().toList()) {
      String css = line.split(" => ", -1)[0];
      Loaded free = load(css, "outside = Outside.EXTRAPOLATE");
      Loaded clamped = load((String) free.field("CSS"), "with = Extra.SLOPE");
      assertThat(clamped.field("CSS")).isEqualTo(free.field("CSS"));
      for (String pair : line.split(" => ", -1)[1].split(", ", -1)) {
        double x = Double.parseDouble(pair.split(" ", -1)[0]);
        double y = Double.parseDouble(pair.split(" ", -1)[1]);
        assertWithMessage("%s at %s", css, x).that(free.evaluate(x)).isWithin(1e-14).of(y);
        assertWithMessage("%s at %s", css, x)
            .that(clamped.evaluate(x))
            .isEqualTo(free.evaluate(Math.max(0, Math.min(x, 1))));
        assertWithMessage("%s at %s", css, x)
            .that((double) free.evaluateFloat((float) x))
            .isWithin(1e-6)
            .of(free.evaluate((float) x));
      }
      assertThat(
              List.of(
                  free.evaluate(Double.NaN),
                  (double) clamped.evaluateFloat(Float.NaN),
                  clamped.call("slope", Double.NaN)))
          .containsExactly(Double.NaN, Double.NaN, Double.NaN);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {22, 49, 1_000_000})
  void theNearestNumberToAnEdgeIsOnItsStep(int steps) {
    Loaded generated = load("steps(" + steps + ")", "strategy = Strategy.TABLE");
    for (int step = 1; step < steps; step += 1 + steps / 3000) {
      double edge = (double) step / steps;
      double below = (step - 1.0) / steps;
      assertThat(List.of(generated.evaluate(edge), generated.evaluate(Math.nextDown(edge))))
          .containsExactly(edge, below)
          .inOrder();
      assertThat(
              List.of(
                  generated.evaluateFloat((float) edge),
                  generated.evaluateFloat(Math.nextDown((float) edge))))
          .containsExactly((float) edge, (float) below)
          .inOrder();
    }
    assertThat(generated.type().getDeclaredClasses()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"linear(0.7, 1.1)", "linear(0.7, 0.8, 1.1, 0.7, 0.9, 1.1)", "steps(25, start)"})
  void noFloatRoundsOutOfTheRange(String css) {
    for (String outside : List.of("CLAMP", "EXTRAPOLATE")) {
      Loaded generated = load(css, "outside = Outside." + outside);
      for (float x : new float[] {0, 1e-20f, 0.4f, 0.6f, Math.nextDown(1f), 1}) {
        assertThat((double) generated.evaluateFloat(x)).isAtLeast((double) generated.field("MIN"));
        assertThat((double) generated.evaluateFloat(x)).isAtMost((double) generated.field("MAX"));
      }
    }
  }

  @Test
  void aThousandCrowdedStopsAreEachFound() {
    // The inputs are (i / 1000)³, and the outputs are i.
    Loaded generated =
        load(
            IntStream.rangeClosed(0, 1000)
                .mapToObj(i -> i + " " + i * i * i + "e-7%")
                .collect(joining(", ", "linear(", ")")),
            "with = {Extra.SLOPE, Extra.INVERSE}");
    for (int i = 0; i < 1000; i++) {
      double width = (3.0 * i * i + 3 * i + 1) / 1e9;
      double x = i * i * i / 1e9;
      assertThat(generated.evaluate(x)).isEqualTo((double) i);
      assertThat(generated.evaluate(x + width / 2)).isWithin(1e-11).of(i + 0.5);
      assertThat((double) generated.call("slope", x) * width).isWithin(1e-12).of(1);
      assertThat((double) generated.call("inverse", i + 0.5)).isWithin(1e-14).of(x + width / 2);
    }
  }
}
