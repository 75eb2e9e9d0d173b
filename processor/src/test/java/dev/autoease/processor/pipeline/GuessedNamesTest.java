package dev.autoease.processor.pipeline;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.OnEachCompiler;
import org.junit.jupiter.api.Test;

/** A newcomer's guess at the name of the generated class. */
final class GuessedNamesTest {
  @Test
  void eachGuessIsToldTheRightName() {
    assertThat(
            Compiler.JAVAC
                .motion(
                    """
        @Easing(css = "ease") static final DoubleUnaryOperator FAST_OUT_2 = new Motion_FAST_OUT_2();
        @Easing(css = "ease") static final DoubleUnaryOperator FADE = MotionFade::evaluate;
        @Easing(css = "ease") static final DoubleUnaryOperator SLIDE = x -> Slide.evaluate(x);
        @Easing(css = "ease", name = "Own") static final DoubleUnaryOperator NAMED = new Motion_Named();
        """)
                .warnings())
        .containsExactly(
            "2: There is no class Motion_FAST_OUT_2. The one that is generated for FAST_OUT_2 is Motion_FastOut2, so write that.",
            "3: There is no class MotionFade. The one that is generated for FADE is Motion_Fade, so write that.",
            "4: There is no class Slide. The one that is generated for SLIDE is Motion_Slide, so write that.",
            "5: There is no class Motion_Named. The one that is generated for NAMED is Own, so write that.");
  }

  @OnEachCompiler
  void aGuessMayBeTheConstantsType(Compiler compiler) {
    assertThat(
            compiler
                .motion("@Easing(css = \"ease\") static final Motion_FADE FADE = null;")
                .warnings()
                .toString())
        .contains("for FADE is Motion_Fade");
  }

  @Test
  void aClassThatExistsIsNoGuess() {
    String wrapper =
        "class %s implements java.util.function.DoubleUnaryOperator { public double applyAsDouble(double x) { return x; } }";
    Build build =
        Compiler.JAVAC.compile(
            Compiler.motionSource(
                """
            @Easing(css = "ease") static final DoubleUnaryOperator NESTED = new Nested();
            @Easing(css = "ease") static final DoubleUnaryOperator NEIGHBOUR = new Neighbour();
            @Easing(css = "ease") static final DoubleUnaryOperator OPERATOR = DoubleUnaryOperator.identity()::applyAsDouble;
            @Easing(css = "ease") static final DoubleUnaryOperator MATH = Math::sqrt;
            static\s"""
                    + wrapper.formatted("Nested")),
            "package p; " + wrapper.formatted("Neighbour"));
    build.assertSucceeded();
    assertThat(build.warnings()).isEmpty();
  }

  @Test
  void anUnknownWrapperAroundTheRightClassIsNoGuess() {
    Build build =
        Compiler.JAVAC.motion(
            "@Easing(css = \"ease\") static final DoubleUnaryOperator FADE = new AutoValue_Fade(new Motion_Fade());");
    assertThat(build.errors().toString()).contains("AutoValue_Fade");
    assertThat(build.warnings()).isEmpty();
  }
}
