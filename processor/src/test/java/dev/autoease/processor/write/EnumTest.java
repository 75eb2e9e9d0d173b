package dev.autoease.processor.write;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.Loaded;
import dev.autoease.processor.testing.OnEachCompiler;
import java.util.List;

/** Curves on enum constants. */
final class EnumTest {
  private static final String KIND =
      """
      %s enum Kind {
        @Easing(css = "ease") GENTLE,
        @Easing({0.34, 1.56, 0.64, 1}) BACK_OUT { @Override public String toString() { return "back"; } };
        double at(double x) { return Motion_Kind_Easings.evaluate(this, x); }
        float at(float x) { return Motion_Kind_Easings.evaluate(this, x); }
      }
      static double wide(int i) { return Kind.values()[i].at(0.4); }
      static float narrow(int i) { return Kind.values()[i].at(0.4f); }
      """;

  @OnEachCompiler
  void anEnumExposesItsCurvesInOneLine(Compiler compiler) {
    for (String visibility : List.of("public", "private")) {
      Loaded motion = compiler.motion(KIND.formatted(visibility)).load("p.Motion");
      List<Bezier> curves = List.of(Curves.EASE, Curves.BACK_OUT);
      for (int i = 0; i < curves.size(); i++) {
        assertThat((double) motion.call("wide", i)).isWithin(1.56e-14).of(curves.get(i).y(0.4));
        assertThat((float) motion.call("narrow", i))
            .isWithin(1.9e-7f)
            .of((float) curves.get(i).y(0.4f));
      }
    }
  }

  @OnEachCompiler
  void aClassMayHaveTheNameOfAParameter(Compiler compiler) {
    Build build =
        compiler.motion(
            """
            enum Kind { @Easing(css = "ease", name = "x") A, @Easing(css = "linear", name = "constant") B }
            static double at(double t) { return Motion_Kind_Easings.evaluate(Kind.A, t); }
            """);
    assertThat((double) build.load("p.Motion").call("at", 0.4))
        .isWithin(1e-14)
        .of(Curves.EASE.y(0.4));
  }

  @OnEachCompiler
  void aConstantWithoutACurveIsAnError(Compiler compiler) {
    Build build =
        compiler.motion(
            """
            enum Kind { @Easing(css = "ease") A,
              B;
              double at(double x) { return Motion_Kind_Easings.evaluate(this, x); } }
            """);
    assertThat(build.errors())
        .containsExactly(
            place(compiler, "B")
                + "B has no @Easing, but other constants of Kind have. Annotate all of them or none.");
  }

  @OnEachCompiler
  void aConstantMayNotTakeTheEnumsOwnClass(Compiler compiler) {
    Build build = compiler.motion("enum Kind {\n@Easing(css = \"ease\") EASINGS }");
    assertThat(build.errors().toString())
        .contains(place(compiler, "EASINGS") + "The class Motion_Kind_Easings collides");
  }

  /** ECJ cannot point at the constant on line 3, so there the error names it on the enum's line. */
  private static String place(Compiler compiler, String constant) {
    return compiler == Compiler.JAVAC ? "3: " : "2: " + constant + ": ";
  }

  @OnEachCompiler
  void theEnumsOwnConstructorMayUseItsCurves(Compiler compiler) {
    Build build =
        compiler.motion(
            """
      enum Kind {
        @Easing(css = "ease") A, @Easing(css = "ease-out") B;
        final double halfway = Motion_Kind_Easings.evaluate(this, 0.5);
      }
      static double halfway() { return Kind.B.halfway; }
      """);
    assertThat((double) build.load("p.Motion").call("halfway"))
        .isWithin(1e-14)
        .of(Curves.EASE_OUT.y(0.5));
  }
}
