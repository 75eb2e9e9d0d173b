package dev.autoease.processor.write.model;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Loaded;
import dev.autoease.processor.testing.OneJdkIsEnough;
import dev.autoease.processor.testing.Outline;
import dev.autoease.processor.testing.Outlines;
import dev.autoease.processor.testing.Slow;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Paths keep the promise of a single cubic. */
@Slow
final class PathTest {
  private static final int SEEDED = Integer.getInteger("paths", 8);

  private static void forEach(
      List<Outline> outlines, String members, BiConsumer<Outline, Loaded> check) {
    Build build =
        Compiler.JAVAC.motion(
            IntStream.range(0, outlines.size())
                .mapToObj(
                    i ->
                        "@Easing(path = \"%s\", %s) static final Motion_C%s C%3$s = null;\n"
                            .formatted(outlines.get(i).path(), members, i))
                .collect(joining()));
    for (int i = 0; i < outlines.size(); i++) {
      check.accept(outlines.get(i), build.load("p.Motion_C" + i));
    }
  }

  private static List<Outline> seeded(long seed, boolean rising) {
    Random random = new Random(seed);
    return IntStream.range(0, SEEDED)
        .mapToObj(i -> Outlines.random(random, 2 + i % 6, rising))
        .toList();
  }

  private static List<Outline> all(long seed) {
    return Stream.concat(Outlines.NOTABLE.stream(), seeded(seed, false).stream()).toList();
  }

  @ParameterizedTest
  @CsvSource({"ALGEBRAIC, 1e-14", "ALGEBRAIC, 1e-3", "TABLE, 1e-14", "TABLE, 1e-6"})
  @OneJdkIsEnough
  void everyPathKeepsThePromise(String strategy, double tolerance) {
    forEach(
        all(Double.hashCode(tolerance) + strategy.length()),
        "with = Extra.BULK, strategy = Strategy." + strategy + ", tolerance = " + tolerance,
        (outline, generated) -> checkValues(outline, generated, tolerance));
  }

  private static void checkValues(Outline outline, Loaded generated, double tolerance) {
    double[] xs = outline.inputs(12);
    double[] ys = new double[xs.length];
    generated.call("evaluate", xs, ys);
    for (int i = 0; i < xs.length; i++) {
      double x = xs[i];
      double narrow = generated.evaluateFloat((float) x);
      assertWithMessage("%s at %s", outline, x)
          .that(generated.evaluate(x))
          .isWithin(tolerance * outline.scale())
          .of(outline.y(x));
      assertWithMessage("%s at %sf", outline, x)
          .that(narrow)
          .isWithin((tolerance + 1.2e-7) * outline.scale())
          .of(outline.y((float) x));
      assertThat(ys[i]).isEqualTo(generated.evaluate(x));
      assertWithMessage("%s at %s", outline, x)
          .that(Math.min(ys[i], narrow))
          .isAtLeast((double) generated.field("MIN"));
      assertWithMessage("%s at %s", outline, x)
          .that(Math.max(ys[i], narrow))
          .isAtMost((double) generated.field("MAX"));
    }
    assertThat(Stream.of(-1.0, 0.0, 1.0, 2.0, Double.NaN).map(generated::evaluate))
        .containsExactly(0.0, 0.0, 1.0, 1.0, Double.NaN)
        .inOrder();
    assertThat(generated.evaluateFloat(Float.NaN)).isNaN();
  }

  @Test
  @OneJdkIsEnough
  void theSlopeIsExact() {
    forEach(
        all(1),
        "with = Extra.SLOPE, tolerance = 1e-3",
        (outline, generated) -> {
          for (double x : outline.inputs(4)) {
            double slope = (double) generated.call("slope", x);
            assertThat(slope).isNotNaN();
            double exact = outline.slope(x);
            if (!Double.isNaN(exact)) {
              assertWithMessage("%s at %s", outline, x)
                  .that(slope)
                  .isWithin(1e-13 * Math.max(outline.scale(), Math.abs(exact)))
                  .of(exact);
            }
          }
          assertThat((double) generated.call("slope", Double.NaN)).isNaN();
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-14, 1e-3})
  @OneJdkIsEnough
  void aRisingPathNeverFallsAndHasAnInverse(double tolerance) {
    List<Outline> rising = new ArrayList<>(seeded(2, true));
    rising.addAll(Outlines.NOTABLE.subList(0, 4));
    forEach(
        rising,
        "require = {Shape.MONOTONIC, Shape.NO_OVERSHOOT}, with = Extra.INVERSE, tolerance = "
            + tolerance,
        (outline, generated) -> {
          double highest = 0;
          for (double x : outline.inputs(400)) {
            assertWithMessage("%s at %s", outline, x)
                .that(generated.evaluate(x))
                .isAtLeast(highest - 2e-14);
            highest = Math.max(highest, generated.evaluate(x));
          }
          Outline mirrored = outline.mirrored();
          for (double y : mirrored.inputs(8)) {
            assertWithMessage("%s at %s", outline, y)
                .that((double) generated.call("inverse", y))
                .isWithin(tolerance)
                .of(mirrored.y(y));
          }
        });
  }

  @Test
  void aPathAtTheLimitCompilesWithEveryExtra() {
    Outline longest = Outlines.random(new Random(5), 1000, true);
    Loaded generated =
        Compiler.JAVAC
            .motion(
                "@Easing(path = \""
                    + longest.path()
                    + "\", with = {Extra.SLOPE, Extra.INVERSE, Extra.BULK}) static final Motion_A A = null;")
            .load("p.Motion_A");
    assertThat(((String) generated.field("CSS")).length()).isGreaterThan(65_535);
    for (double x = 1 / 600.0; x < 1; x += 1 / 300.0) {
      assertThat(generated.evaluate(x)).isWithin(1e-14).of(longest.y(x));
      assertThat((double) generated.call("inverse", x)).isWithin(1e-14).of(longest.mirrored().y(x));
    }
  }

  @Test
  void aPathGoesOnAlongItsEndTangentsAndLevelFromAJump() {
    forEach(
        List.of(
            Outline.of("0.1,0.3 0.4,0.4 0.5,0.5; 0.75,0.5; 1,1"), Outline.of("0,0.5; 1,0.75; 1,1")),
        "outside = Outside.EXTRAPOLATE, with = Extra.SLOPE",
        (outline, generated) -> {
          boolean jumps = outline.y(1e-9) > 0.1;
          assertThat(generated.evaluate(-1)).isWithin(1e-15).of(jumps ? 0 : -3);
          assertThat(generated.evaluateFloat(2)).isEqualTo(jumps ? 1f : 3f);
          assertThat(Stream.of(0.0, 1.0).map(generated::evaluate))
              .containsExactly(0.0, 1.0)
              .inOrder();
          assertThat(generated.call("slope", 2.0)).isEqualTo(jumps ? 0.0 : 2.0);
          assertThat(generated.call("slope", 0.75)).isEqualTo(jumps ? 0.25 : 2.0);
        });
  }

  @Test
  void aPathOfOneCubicIsThatCubic() {
    UnaryOperator<String> source =
        curve ->
            Compiler.JAVAC
                .motion("@Easing(" + curve + ") static final Motion_A A = null;")
                .source("p.Motion_A");
    assertThat(source.apply("path = \"m0 0c.4 0 .2 1 .999999 1\""))
        .isEqualTo(source.apply("{0.4, 0, 0.2, 1}"));
  }
}
