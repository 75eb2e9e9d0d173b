package dev.autoease.processor.write;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Compiler;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a class's doc comment says is true of its curve and of its code. */
final class ClassDocTest {
  private static final String NUMBER = "(-?[\\d.]+(?:e-?\\d+)?)";
  private static final String SIGNED = "([-+] [\\d.]+(?:e-?\\d+)?)";

  @Test
  void theMathematicsIsInTheTermsOfTheCode() {
    // By hand: x(t) = 3(0.4)t(1 − t)² + 3(0.2)t²(1 − t) + t³, whose inflection is at t = 3/8.
    String source = doc("value = {0.4, 0, 0.2, 1}");
    assertThat(source).contains("x(t) = 1.2 t - 1.8 t^2 + 1.6 t^3");
    assertThat(source).contains("q = x - 0.28125, ");
    assertThat(source).contains("double q = x - 0.28125;");
    assertThat(source).contains("s = |q^2 + 0.0133984375|");
    assertThat(source).contains("double s = q * q + 0.0133984375;");
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0.58, 1, 0.5", "0.7, 0, 1, 1, 0.5", "0, 0, 0.2, 1, 0.01"})
  void theBranchGivesTheRoot(double x1, double y1, double x2, double y2, double x) {
    String source = doc("value = " + new Bezier(x1, y1, x2, y2).value());
    double q = x + numbers(source, "q = x " + SIGNED + ",").get(0);
    List<Double> formula =
        numbers(
            source,
            "t = "
                + NUMBER
                + " "
                + SIGNED
                + " cos\\(phi / 3\\), with cos\\(psi\\) = q / "
                + NUMBER);
    double psi = Math.acos(q / formula.get(2));
    double phi =
        source.contains("2 pi - psi")
            ? 2 * Math.PI - psi
            : source.contains("2 pi + psi") ? 2 * Math.PI + psi : psi;
    // With these control points, y is t.
    double t = new Bezier(x1, 1.0 / 3, x2, 2.0 / 3).y(x);
    assertThat(formula.get(0) + formula.get(1) * Math.cos(phi / 3)).isWithin(1e-9).of(t);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "css = \"ease\" | 1.21e-7 for a float and 1e-14 for a double",
        "css = \"ease\", tolerance = 1e-6 | 1.12e-6 for a float and 1e-6 for a double",
        "css = \"ease-out-back\" | 1.88e-7 for a float and 1.56e-14 for a double"
      })
  void theUseAndBothErrorsComeBeforeTheMathematics(String members, String errors) {
    assertThat(doc(members))
        .containsMatch(
            Pattern.quote("{@code Motion_A.evaluate(progress)}")
                + ".* at most "
                + Pattern.quote(errors)
                + ".*regime");
  }

  @ParameterizedTest
  @ValueSource(strings = {"steps(4)", "linear(0, 0.8, 1)", "linear"})
  void noCheckIsClaimedWhereNoneRan(String css) {
    String doc = doc("css = \"" + css + "\"");
    assertThat(doc).contains("the only error is that of rounding");
    assertThat(doc).doesNotContain("check");
  }

  private static String doc(String members) {
    return Compiler.JAVAC
        .motion("@Easing(" + members + ") static final Motion_A A = null;")
        .source("p.Motion_A")
        .replaceAll("\n \\* ?", " ");
  }

  private static List<Double> numbers(String text, String pattern) {
    Matcher match = Pattern.compile(pattern).matcher(text);
    assertWithMessage("%s in %s", pattern, text).that(match.find()).isTrue();
    return IntStream.rangeClosed(1, match.groupCount())
        .mapToObj(i -> Double.valueOf(match.group(i).replace(" ", "")))
        .toList();
  }
}
