package dev.autoease.processor.javac;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;

/** Source that JDK 17 cannot read. */
@EnabledForJreRange(minVersion = 25)
final class NewerJavaTest {
  /** The first line gives the file its name. */
  private static String compact(String members) {
    return "import dev.autoease.Easing; // class Main \n" + members + "\nvoid main() {}";
  }

  @Test
  void aCompactSourceFileBuildsAndRebuilds() {
    String source =
        compact(
            """
            @Easing(css = "%s") static final DoubleUnaryOperator FADE = new Main_Fade();
            @Easing(css = Main_Fade.CSS) static final DoubleUnaryOperator SAME = new Main_Same();
            enum Kind { @Easing(css = "ease") A; double at(double x) { return Main_Kind_Easings.evaluate(this, x); } }
            """);
    Build first = Compiler.JAVAC.compile(source.formatted("ease-in"));
    assertThat(first.warnings()).isEmpty();
    Curves.assertIsEase(first.load("Main_Kind_A"));
    Curves.assertIsEase(
        Compiler.JAVAC
            .compileIn(first.folder(), List.of(), List.of(), source.formatted("ease"))
            .load("Main_Same"));
  }

  @Test
  void aMistakeInACompactSourceFileIsOnItsLine() {
    Build first = Compiler.JAVAC.compile(compact("@Easing static final String A = \"ease\";"));
    first.assertSucceeded();
    String source =
        compact(
            """
            @Easing static final String A = "eese";
            @Easing(css = "ease") final DoubleUnaryOperator B = new Main_B();
            interface Own { float at(float x); } @Easing(css = "ease") static final Own C = null;
            """);
    for (Build build :
        List.of(
            Compiler.JAVAC.compile(source),
            Compiler.JAVAC.compileIn(first.folder(), List.of(), List.of(), source))) {
      assertThat(build.errors()).hasSize(3);
      assertThat(build.errors().get(0)).startsWith("2: \"eese\" is not a CSS easing");
      assertThat(build.errors().get(1)).startsWith("3: @Easing needs a constant");
      assertThat(build.errors().get(2)).startsWith("4: The generated class cannot be a");
    }
  }

  @Test
  void aClassOfAnImportedModuleIsNoGuess() {
    String random =
        "@Easing(css = \"ease\") static final DoubleUnaryOperator RANDOM = new Random()::nextDouble;";
    for (String source :
        List.of(
            "import module java.base; import dev.autoease.Easing; class Motion {" + random + "}",
            "import module java.sql; class Motion { @dev.autoease.Easing(css = \"ease\")"
                + " static final java.util.function.DoubleUnaryOperator MANAGER = x -> new ErrorManager().hashCode(); }",
            compact(random))) {
      Build build = Compiler.JAVAC.compile(source);
      build.assertSucceeded();
      assertThat(build.warnings()).isEmpty();
    }
  }
}
