package dev.autoease.processor.read;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Mistakes;
import dev.autoease.processor.testing.OnEachCompiler;

/** Each mistake gets one error, on its own line, and all of them come in one run. */
final class ErrorTest {
  /**
   * A mistake on each line: the declaration, then what its error says. # is the constant's name.
   */
  private static final String MISTAKES =
      """
      @Easing(x1 = -0.1, y1 = 0, x2 = 1, y2 = 1) static final Motion_# # = new Motion_#(); // x1 is -0.1. Use a value from 0 to 1
      @Easing({0, 0, 1.0000000000000002, 1}) static final OP # = new Motion_#(); // x2 is 1.0000000000000002.
      @Easing({0, 0.0 / 0, 1, 1}) static final OP # = null; // y1 is NaN. Use a finite number
      @Easing({1.0 / 0, 0, 1, 1}) static final OP # = null; // x1 is Infinity.
      @Easing({0, 0, 1, -1.1e30}) static final OP # = null; // y2 is -1.1e30. Use a value from -1e30
      @Easing(x1 = 0, x2 = 1) static final OP # = null; // lacks y1 and y2
      @Easing({0, 0, 1}) static final OP # = null; // this one has 3
      @Easing(0.5) static final OP # = null; // this one has 1
      @Easing({}) static final OP # = null; // this one has 0
      @Easing static final OP # = null; // has no curve
      @Easing(value = {0, 0, 1, 1}, css = "ease") static final OP # = null; // by an array and by css
      @Easing(css = "ease") static final String # = "ease"; // by css and by the String's value
      @Easing static final String # = "ease".trim(); // not known at compile time
      @Easing(css = "ease") static OP # = new Motion_#(); // static final
      @Easing(css = "ease") final OP # = null; // static final
      @Easing static String # = "ease"; // static final
      @Easing(css = "ease", tolerance = 9e-15) static final OP # = null; // tolerance is 9e-15
      @Easing(css = "ease", tolerance = 0.011) static final OP # = null; // tolerance is 0.011
      @Easing(css = "ease", tolerance = 0.0 / 0) static final OP # = null; // tolerance is NaN
      @Easing(css = "ease", name = "a.B") static final OP # = null; // "a.B" cannot name a class
      @Easing(css = "ease", name = "record") static final OP # = null; // cannot name a class
      @Easing(css = "ease", name = "A {} /*\\n") static final OP # = null; // "A {} /*\\u000A" cannot name
      @Easing(css = "ease", name = "Motion") static final OP # = null; // existing type p.Motion
      @Easing(css = "ease", name = "MOTION") static final OP # = null; // existing type p.Motion
      @Easing(css = "ease", name = "Twin") static final OP # = new Twin(); // Twin collides with Twin
      @Easing(css = "ease", name = "Twin") static final OP # = new Twin(); // Twin collides with Twin
      @Easing static final String EASEIN = "ease"; // Motion_Easein collides with Motion_EaseIn
      @Easing static final String EASE_IN = "ease"; // Motion_EaseIn collides with Motion_Easein
      @Easing(css = "ease") static final double # = 0; // not a class or an interface
      @Easing(css = "ease") static final Object # = new Motion_#(); // not an interface or an abstract class
      @Easing(css = "ease") static final java.io.Serializable # = null; // has 0 abstract methods
      @Easing(css = "ease") static final Number # = null; // has 4 abstract methods
      @Easing(css = "ease") static final DoubleToIntFunction # = null; // int applyAsInt(double)
      @Easing(css = "ease") static final Hidden # = null; // not visible
      @Easing(css = "ease") static final Inner # = null; // inner class
      @Easing(css = "ease") static final Needy # = null; // no accessible constructor
      @Easing(css = "ease") static final Risky # = null; // no accessible constructor
      @Easing(css = "ease") static final Closed # = null; // sealed
      @Easing(css = "ease") static final Sloped<?> # = null; // wildcard
      @Easing(css = "ease", with = Extra.SLOPE) static final Sloped<String> # = null; // already has a method slope(double)
      """;

  private static final String TYPES =
      """
      private interface Hidden { double at(double x); }
      abstract class Inner { abstract double at(double x); }
      abstract static class Needy { Needy(int a) {} abstract double at(double x); }
      abstract static class Risky { Risky() throws Exception {} abstract double at(double x); }
      sealed interface Closed { double at(double x); non-sealed interface Open extends Closed {} }
      interface Sloped<T> { double at(double x); default double slope(double x) { return 0; } }
      @Easing(css = "ease") static final Motion_Valid VALID = new Motion_Valid();
      """;

  @OnEachCompiler
  void everyMistakeIsReportedAndValidConstantsAreStillGenerated(Compiler compiler) {
    assertThat(Mistakes.assertErrors(compiler, MISTAKES, TYPES).source("p.Motion_Valid"))
        .contains("Math.sqrt");
  }

  @OnEachCompiler
  void mistakesInOneAnnotationEachGetTheirOwnLine(Compiler compiler) {
    Build build =
        compiler.motion(
            """
            @Easing(
                x1 = 2,
                y1 = 0,
                x2 = -1,
                y2 = 1,
                tolerance = 1, with = {Extra.SLOPE, Extra.BULK})
            static final Motion_A A = new Motion_A();
            static void use(float[] xs) { Motion_A.evaluate(xs, xs); xs[0] = Motion_A.slope((float) Motion_A.MAX); }
            """);
    assertThat(build.errors().stream().map(error -> error.substring(0, 5)))
        .containsExactly("3: x1", "5: x2", "7: to");
  }

  @OnEachCompiler
  void aCurveThatIsTakenFromAFailedOneAddsNoError(Compiler compiler) {
    Mistakes.assertErrors(
        compiler,
        "@Easing(css = \"eese\") static final OP # = null; // Did you mean ease?",
        """
        @Easing(css = Motion_C0.CSS, with = Extra.INVERSE) static final Motion_A A = null;
        @Easing(path = Motion_C0.CSS) static final Motion_B B = null;
        """);
  }
}
