package dev.autoease.processor.pipeline;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An initialiser that keeps the class of the line that it was copied from. */
final class CopiedLinesTest {
  private static final String MOTION =
      Compiler.motionSource(
          """
      @Easing(css = "ease-in") public static final DoubleUnaryOperator ENTER = new Motion_Enter();
      @Easing(css = "ease-out") static final DoubleUnaryOperator EXIT = new Motion_Enter();
      @Easing(css = "ease") static final DoubleUnaryOperator REFERENCE = p.Motion_Enter::evaluate;
      enum Kind { @Easing(css = "ease") A(x -> Motion_Exit.evaluate(x)); Kind(DoubleUnaryOperator own) {} }
      @Easing(css = "ease") static final DoubleUnaryOperator BOTH = new Motion_Both().andThen(new Motion_Enter());
      @Easing(css = "ease") static final DoubleUnaryOperator BY_ENUM = x -> Motion_Kind_Easings.evaluate(Kind.A, x);
      @Easing static final String SAME = Motion_Enter.CSS;
      """);

  private static List<String> warnings(Build build) {
    build.assertSucceeded();
    return build.warnings();
  }

  @Test
  void itIsAWarningThatNamesTheRightClass() {
    assertThat(warnings(Compiler.JAVAC.compile(MOTION)))
        .containsExactly(
            "3: EXIT uses Motion_Enter, which is another constant's curve. Use its own class, Motion_Exit.",
            "4: REFERENCE uses Motion_Enter, which is another constant's curve. Use its own class, Motion_Reference.",
            "5: A uses Motion_Exit, which is another constant's curve. Use its own class, Motion_Kind_A.");
  }

  @Test
  void theOtherClassMayBeFromALibrary() {
    Build build =
        Compiler.JAVAC.compileIn(
            Compiler.JAVAC.compile(MOTION).folder(),
            List.of(),
            List.of(),
            "package q; import p.*; class App { @dev.autoease.Easing(css = \"ease\") static final java.util.function.DoubleUnaryOperator A = new Motion_Enter(); }");
    assertThat(warnings(build).toString()).contains("Use its own class, App_A.");
  }

  @Test
  void aCompilerThatShowsNoInitialisersGoesOn() {
    Build build = Compiler.ECJ.compile(MOTION);
    assertThat(warnings(build).toString()).doesNotContain("another constant");
    assertThat(build.load("p.Motion_Exit").evaluate(0.3))
        .isWithin(1e-14)
        .of(Curves.EASE_OUT.y(0.3));
  }
}
