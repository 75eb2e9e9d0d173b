package dev.autoease.processor.solve.search;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Batch;
import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Curves;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shows that the notable curves, which {@code AccuracyTest} runs, reach every case. */
final class FormsTest {
  private static final Batch BATCH = Batch.of(Curves.NOTABLE, "");

  @ParameterizedTest
  @CsvSource({
    "0.3, 0.3, 0.8, 0.8, identity, none",
    "0.3333333333333333, 0, 0.6666666666666666, 1, linear, none",
    "0, 0.5, 0.3333333333333333, 1, quadratic, none",
    "0, 0, 0, 1, triple root, none",
    "1, 0, 0, 1, triple root, none",
    "0.25, 0.1, 0.25, 1, Cardano (, none",
    "0, 0, 0.58, 1, trigonometric (, 2 pi - psi",
    "0, 0, 0.2, 1, trigonometric and Cardano, psi",
    "0.7, 0, 1, 1, trigonometric (, 2 pi + psi",
    "0.9999, 0, 1, 0.5, trigonometric and Cardano, 2 pi + psi"
  })
  void theJavadocNamesTheRegimeAndTheBranch(
      double x1, double y1, double x2, double y2, String regime, String branch) {
    String source = BATCH.unwrappedSource(new Bezier(x1, y1, x2, y2));
    assertThat(source).contains("regime: " + regime);
    assertThat(source).contains("phi branch: " + branch);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "closed form: x itself",
        "closed form: y as a polynomial of degree \\d+ in x",
        "closed form: y as a rational function of degree \\S+ in x",
        "closed form: y as a polynomial of degree \\d+ in the square root",
        "closed form: y as a rational function of degree \\S+ in the square root",
        "closed form: the trisection",
        "closed form: the slope from the centre",
        "closed form: one cube root",
        "closed form: Cardano's formula with one cube root\\.",
        "if \\(x < \\S+\\) \\{\\s+return nearBranchPoint",
        "if \\(x > \\S+\\) \\{\\s+return nearBranchPoint",
        "return value <= ",
        "return value >= "
      })
  void someCurveTakesEachForm(String pattern) {
    assertThat(
            Curves.NOTABLE.stream()
                .map(BATCH::unwrappedSource)
                .filter(Pattern.compile(pattern).asPredicate())
                .count())
        .isGreaterThan(0);
  }

  @Test
  void theJavadocGivesTheCoefficients() {
    // By hand: α = 3(0.75 − 0.75 + 1), β = 6(0.25 − 0.5), γ = 0.75, p = 1/4 − 1/16.
    assertThat(BATCH.unwrappedSource(Curves.EASE))
        .contains(
            "alpha = 3, beta = -1.5, gamma = 0.75 delta = -0.25, w = 0.006591796875 q(x) = -0.078125 + 0.5 x");
  }
}
