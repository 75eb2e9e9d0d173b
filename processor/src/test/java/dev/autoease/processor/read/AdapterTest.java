package dev.autoease.processor.read;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.Loaded;
import dev.autoease.processor.testing.OnEachCompiler;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;

/** The constant's type as the adapter. */
final class AdapterTest {
  private static final double AT_HALF = Curves.EASE.y(0.5);

  /** Compiles the members, and checks that the expression is "ease" at 0.5. */
  private static Build assertEases(Compiler compiler, String members, String expression) {
    Build build =
        compiler.motion(members + "\nstatic double probe() { return " + expression + "; }");
    assertThat((double) build.load("p.Motion").call("probe")).isWithin(1.2e-7).of(AT_HALF);
    return build;
  }

  private static String constant(String type) {
    return "@Easing(css = \"ease\") static final " + type + " A = new Motion_A();";
  }

  @OnEachCompiler
  void theRealToolkitsTypesAreAdapted(Compiler compiler) {
    Map.of(
            "javafx.animation.Interpolator", "A.interpolate(0.0, 1.0, 0.5)",
            "com.badlogic.gdx.math.Interpolation", "A.apply(0f, 1f, 0.5f)",
            "com.formdev.flatlaf.util.Animator.Interpolator", "A.interpolate(0.5f)",
            "android.animation.TimeInterpolator", "A.getInterpolation(0.5f)",
            "android.view.animation.Interpolator", "A.getInterpolation(0.5f)",
            "androidx.compose.animation.core.Easing", "A.transform(0.5f)")
        .forEach((type, call) -> assertEases(compiler, constant(type), call));
  }

  @OnEachCompiler
  void onlyMethodsThatAreStillAbstractCount(Compiler compiler) {
    String types =
        """
        interface Sink<T> { void accept(T t); double at(double x); boolean equals(Object other); }
        interface Twin { double at(double x); static void helper() {} }
        interface Curve<U> extends Sink<String>, Twin { default void accept(String s) {} }
        interface Named { String name(); }
        abstract static class Base { public String name() { return ""; } }
        abstract static class Full extends Base implements Named, Curve<Integer> {
          @Override public abstract String toString();
        }
        """;
    assertEases(compiler, types + constant("Curve<java.util.List<? extends Number>>"), "A.at(0.5)");
    assertEases(compiler, types + constant("Full"), "A.at(0.5)");
  }

  @OnEachCompiler
  void aMethodCalledEvaluateStandsInForTheStaticOne(Compiler compiler)
      throws NoSuchMethodException {
    Build build =
        assertEases(
            compiler,
            "interface Curve { double evaluate(double x); }" + constant("Curve"),
            "(A.evaluate(0.5) + Motion_A.evaluate(0.5f)) / 2");
    assertThat(
            Modifier.isStatic(
                build.load("p.Motion_A").type().getMethod("evaluate", double.class).getModifiers()))
        .isFalse();
    assertEases(
        compiler,
        "interface Curve { float evaluate(float x); }" + constant("Curve"),
        "(A.evaluate(0.5f) + Motion_A.evaluate(0.5)) / 2");
    assertEases(
        compiler,
        """
        interface Curve {
          double ease(double x);
          default double evaluate(double x) { return ease(x); }
          default float evaluate(float x) { return (float) ease(x); }
        }
        @Easing(css = "ease", with = Extra.BULK) static final Curve A = new Motion_A();
        """,
        "A.evaluate(0.5f)");
  }

  @OnEachCompiler
  void inheritedNamesDoNotGetInTheWay(Compiler compiler) {
    Build build =
        assertEases(
            compiler,
            """
        abstract static class Curve {
          static class Math {}
          static class Pieces {}
          abstract double at(double x);
          double beforeStart(double x) { return 9; }
          double afterEnd(double x) { return 9; }
          static void slopeNear(double a, double b, double c, double d, double e, double f, double g) {}
          @Override public final String toString() { return "mine"; }
        }
        @Easing(css = "ease", strategy = Strategy.TABLE, outside = Outside.EXTRAPOLATE, with = Extra.SLOPE)
        static final Curve A = new Motion_A();
        """,
            "A.at(0.5)");
    Loaded generated = build.load("p.Motion_A");
    // The tangents of ease are 0.1 / 0.25 and level.
    assertThat(generated.evaluate(-1)).isWithin(1e-15).of(-0.4);
    assertThat(generated.evaluate(2)).isEqualTo(1.0);
    assertThat((double) generated.call("slope", 0.5)).isWithin(1e-13).of(Curves.EASE.slope(0.5));
    assertThat(build.load("p.Motion").field("A").toString()).isEqualTo("mine");
  }

  @OnEachCompiler
  void aTypeMayHoldItsOwnConstants(Compiler compiler) {
    Build build =
        compiler.compile(
            """
            package p;
            import dev.autoease.Easing;
            public abstract class Tween {
              @Easing(css = "ease") public static final Tween A = new Tween_A();
              @Easing(css = "ease", strategy = Easing.Strategy.TABLE) public static final Tween B = new Tween_B();
              @Easing(css = "ease", with = Easing.Extra.BULK) public static final Tween C = new Tween_C();
              static final double EARLY = (A.at(0.5) + B.at(0.5) + C.at(0.5)) / 3;
              abstract double at(double x);
            }
            """);
    for (String first : List.of("p.Tween", "p.Tween_A", "p.Tween_B", "p.Tween_C")) {
      ClassLoader loader = build.newLoader();
      // Whichever class is initialised first, the constants are ready when EARLY reads them.
      Loaded.from(loader, first);
      assertThat((double) Loaded.from(loader, "p.Tween").field("EARLY"))
          .isWithin(1e-14)
          .of(AT_HALF);
    }
  }

  @OnEachCompiler
  void aTypeOfTheUnnamedPackageCanBeImplemented(Compiler compiler) {
    Build build =
        compiler.compile(
            "class Motion { interface Own { float at(float x); }"
                + " @dev.autoease.Easing(css = \"ease\") static final Own A = new Motion_A(); }");
    Curves.assertIsEase(build.load("Motion_A"));
  }
}
