package dev.autoease.processor.read;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Mistakes;
import dev.autoease.processor.testing.OnEachCompiler;

/** Shapes are decided exactly, not from samples or from the control points' range. */
final class RequirementTest {
  @OnEachCompiler
  void aBrokenRequirementSaysWhereAndByHowMuch(Compiler compiler) {
    Mistakes.assertErrors(
        compiler,
        """
        @Easing(value = {0.34, 1.56, 0.64, 1}, require = Shape.NO_OVERSHOOT) static final OP # = null; // peaks at 1.098 at x = 0.573
        @Easing(value = {0.34, 1.56, 0.64, 1}, require = Shape.MONOTONIC) static final OP # = null; // peaks at 1.098 at x = 0.573
        @Easing(value = {0.34, 1.56, 0.64, 1}, with = Extra.INVERSE) static final OP # = null; // peaks at 1.098 at x = 0.573
        @Easing(value = {0.5, -1, 0.5, 2}, require = Shape.NO_OVERSHOOT) static final OP # = null; // dips to -0.207 at x = 0.191 and peaks at 1.207 at x = 0.809
        @Easing(value = {0.5, 0, 0.5, 1.0000000000000002}, require = Shape.NO_OVERSHOOT) static final OP # = null; // peaks at 1 + 3.7e-32
        @Easing(value = {0.5, -1e-300, 0.5, 1}, require = Shape.NO_OVERSHOOT) static final OP # = null; // dips to
        @Easing(value = {0.5, 1, 0.5, -1e-300}, require = Shape.MONOTONIC) static final OP # = null; // peaks at 0.5 at x = 0.5 and dips to 0.5
        @Easing(value = {0, 0.5, 1, 0.5}, require = Shape.FINITE_SLOPE) static final OP # = null; // vertical at x = 0 and x = 1
        @Easing(value = {1, 0, 0, 1}, require = Shape.FINITE_SLOPE) static final OP # = null; // vertical at x = 0.5.
        @Easing(value = {0, 0, 0, 1}, require = Shape.FINITE_SLOPE) static final OP # = null; // vertical at x = 0.
        """,
        "");
  }

  @OnEachCompiler
  void curvesThatOnlyLookSuspectPass(Compiler compiler) {
    Build build =
        compiler.motion(
            """
            enum Fine {
              @Easing(value = {0.3, 1.2, 0.7, 0.6}, require = {Shape.MONOTONIC, Shape.NO_OVERSHOOT}) HIGH_HANDLE,
              @Easing(value = {0.3, 1, 0.7, 0}, require = Shape.MONOTONIC) LEVEL_FOR_A_MOMENT,
              @Easing(value = {0.3, 1.5, 0.7, -0.5}, require = Shape.NO_OVERSHOOT) WAVY,
              @Easing(value = {0.3, 0.75, 0.7, -1}, require = Shape.NO_OVERSHOOT) TOUCHES_ZERO,
              @Easing(css = "ease-out", require = Shape.FINITE_SLOPE) BOTH_DERIVATIVES_VANISH,
              @Easing(value = {1, 1, 0, 0}, require = Shape.FINITE_SLOPE) IDENTITY,
              @Easing(value = {4.9e-324, 1, 0.5, 1}, require = Shape.FINITE_SLOPE) MERELY_STEEP
            }
            """);
    assertThat(build.errors()).isEmpty();
    assertThat(build.load("p.Motion_Fine_TouchesZero").field("MIN")).isEqualTo(0.0);
  }
}
