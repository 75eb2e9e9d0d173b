package dev.autoease.processor.solve.search;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Batch;
import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Curves;
import java.util.regex.Pattern;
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
        "double overload computes in doubles: x itself",
        "double overload computes in doubles: y from a fitted polynomial of degree \\d+ in x",
        "double overload computes in doubles: y from a fitted rational function of degree \\S+ in x",
        "double overload computes in doubles: y from a fitted polynomial of degree \\d+ in the square root",
        "double overload computes in doubles: y from a fitted rational function of degree \\S+ in the square root",
        "double overload computes in doubles: t from",
        "double overload computes in doubles: y, by its symmetry",
        "double overload computes in doubles: one cube root",
        "double overload computes in doubles: Cardano's formula with one cube root\\.",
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
}
