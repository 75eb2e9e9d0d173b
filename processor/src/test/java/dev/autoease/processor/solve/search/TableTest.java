package dev.autoease.processor.solve.search;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.autoease.processor.testing.Batch;
import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.Loaded;
import dev.autoease.processor.testing.OneJdkIsEnough;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** {@code Strategy.TABLE}. Its accuracy is in {@code AccuracyTest}. */
@OneJdkIsEnough
final class TableTest {
  private static final Batch BATCH = Batch.of(Curves.NOTABLE, "strategy = Strategy.TABLE");

  @Test
  void theJavadocGivesTheTrueSizeAndItIsWithinTheLimit() {
    for (Bezier curve : Curves.NOTABLE) {
      Matcher size =
          Pattern.compile("double overload[^.]*, of (\\d+) bytes")
              .matcher(BATCH.unwrappedSource(curve));
      if (size.find()) {
        double[] rows =
            (double[]) BATCH.build().load(BATCH.className(curve) + "$Pieces").field("ROWS");
        assertThat(Integer.parseInt(size.group(1))).isEqualTo(rows.length * Double.BYTES);
        assertThat(rows.length * Double.BYTES).isAtMost(16_000);
      } else {
        assertThat(BATCH.unwrappedSource(curve)).contains("No table is used");
        assertThat(BATCH.unwrappedSource(curve)).doesNotContain("class Pieces");
      }
    }
  }

  @Test
  void oneVerticalEndGetsASliverOrAnotherVariableAndAnyMoreFallsBack() {
    assertThat(BATCH.unwrappedSource(Curves.EASE)).containsMatch("even pieces of degree \\d+ in x");
    assertThat(BATCH.unwrappedSource(Curves.EASE_OUT)).contains("private static double nearEnd(");
    assertThat(BATCH.unwrappedSource(new Bezier(0, 0, 0.2, 1)))
        .containsMatch("pieces of degree \\d+ in the square root");
    assertThat(BATCH.unwrappedSource(new Bezier(0, 0.2, 1, 0.5))).contains("No table is used");
    assertThat(BATCH.unwrappedSource(new Bezier(0, 0, 0, 1))).contains("graded pieces");
    assertThat(BATCH.unwrappedSource(new Bezier(1, 0, 0, 1))).contains("No table is used");
  }

  @Test
  void everydayCurvesGetAFloatTableOfQuadratics() {
    for (Bezier curve : List.of(Curves.EASE, Curves.EASE_OUT, Curves.BACK_OUT)) {
      assertThat(BATCH.unwrappedSource(curve))
          .containsMatch("computes in floats: a table of \\d+ even pieces of degree 2");
      assertThat(
              ((float[]) BATCH.build().load(BATCH.className(curve) + "$FloatPieces").field("ROWS"))
                  .length)
          .isAtMost(2048);
    }
  }

  /** A masked index that strayed would read a wrong row, where a plain one would throw. */
  @Test
  void everyRowIsReadByItsOwnInputs() {
    Batch coarse = Batch.of(Curves.NOTABLE, "strategy = Strategy.TABLE, tolerance = 1e-6");
    String sources = Curves.NOTABLE.stream().map(coarse::unwrappedSource).collect(joining());
    assertThat(sources).containsMatch("\\(int\\) \\(.*\\) & \\d+");
    assertThat(sources).containsMatch("\\(bits >> \\d+\\) - \\d+\\) & \\d+");
    assertThat(sources).doesNotContain("long ");
    coarse.forEach(
        (curve, generated) -> {
          for (double x = 0x1p-11; x < 1; x += 0x1p-10) {
            assertWithMessage("%s at %s", curve, x)
                .that(generated.evaluate(x))
                .isWithin(1e-6 * curve.scale())
                .of(curve.y(x));
          }
        });
  }

  @Test
  void eachOverloadLoadsItsOwnTableOnFirstUse() throws IOException {
    List<String> loaded = new ArrayList<>();
    URL[] classes = {BATCH.build().folder().resolve("classes").toUri().toURL()};
    try (URLClassLoader loader =
        new URLClassLoader(classes, null) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
          }
        }) {
      String name = BATCH.className(Curves.EASE);
      Loaded generated = Loaded.from(loader, name);
      assertThat(loaded).containsExactly(name);
      assertThat(generated.evaluate(0.5)).isWithin(1e-14).of(Curves.EASE.y(0.5));
      assertThat(loaded).containsExactly(name, name + "$Pieces");
      name = BATCH.className(Curves.EASE_OUT);
      loaded.clear();
      assertThat((double) Loaded.from(loader, name).evaluateFloat(0.5f))
          .isWithin(1.2e-7)
          .of(Curves.EASE_OUT.y(0.5));
      assertThat(loaded).containsExactly(name, name + "$FloatPieces");
    }
  }

  private static Build waves(int cubics) {
    return Compiler.JAVAC.motion(
        "@Easing(path = \""
            + "c.005,.1 .01,.1 .01,0 ".repeat(cubics)
            + "L1,1\", strategy = Strategy.TABLE, tolerance = 1e-3) static final Motion_A A = null;");
  }

  @Test
  void aPathWithTooManyCubicsForTablesGetsAWarning() {
    Build few = waves(3);
    assertThat(few.diagnostics()).isEmpty();
    assertThat(few.source("p.Motion_A")).contains("class Cubic3Pieces");
    for (int cubics : List.of(62, 63)) {
      Build many = waves(cubics);
      assertThat(many.load("p.Motion_A").evaluate(0.005 * (cubics + 100))).isWithin(1e-3).of(0.5);
      assertThat(many.diagnostics().toString())
          .contains(":2: warning: TABLE has no effect on a path of " + cubics + " cubics");
    }
  }
}
