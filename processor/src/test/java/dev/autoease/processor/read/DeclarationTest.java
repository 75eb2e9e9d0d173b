package dev.autoease.processor.read;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.OnEachCompiler;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** The ways and places to declare a curve. */
final class DeclarationTest {

  @OnEachCompiler
  void everyWayGivesTheSameCurve(Compiler compiler) {
    Build build =
        compiler.motion(
            """
            static final float QUARTER = 0.25f;
            static final String SPELT = "cubic-bezier(" + QUARTER + ", .1, .25, 1)";
            @Easing(x1 = QUARTER, y1 = 1.0 / 10, x2 = 0.25, y2 = 1L)
            static final DoubleUnaryOperator NAMED = new Motion_Named();
            @Easing({0.25, 0.1, QUARTER, (char) 1}) static final Motion_Array ARRAY = new Motion_Array();
            @Easing(css = SPELT) static final p.Motion_Css CSS = null;
            @Easing static final String TEXT = "ease";
            @Easing(css = "ease", name = "Gentle") static final Gentle RENAMED = new Gentle();
            """);
    for (String name :
        List.of("Motion_Named", "Motion_Array", "Motion_Css", "Motion_Text", "Gentle")) {
      Curves.assertIsEase(build.load("p." + name));
      assertThat(build.load("p." + name).field("CSS"))
          .isEqualTo("cubic-bezier(0.25, 0.1, 0.25, 1)");
    }
    DoubleUnaryOperator named = (DoubleUnaryOperator) build.load("p.Motion").field("NAMED");
    assertThat(named.applyAsDouble(0.3)).isWithin(1e-14).of(Curves.EASE.y(0.3));
    assertThat(named.toString()).isEqualTo("cubic-bezier(0.25, 0.1, 0.25, 1)");
  }

  @OnEachCompiler
  void theClassIsNamedAfterTheConstantAndIsAsVisible(Compiler compiler) {
    Build build =
        compiler.compile(
            """
            import dev.autoease.Easing;
            public class Theme {
              public interface Motion { @Easing String EASE_IN_2 = "ease"; }
              public record Pair(int a) { @Easing public static final String fastOut = "ease"; }
              private static class Hidden { @Easing public static final String A = "ease"; }
              public enum Kind { ONE; @Easing protected static final String $B = "ease"; }
              @Easing private static final String SECRET = "ease";
              @Easing static final String LOCAL = "ease";
            }
            """);
    Map.of(
            "Theme_Motion_EaseIn2", true,
            "Theme_Pair_FastOut", true,
            "Theme_Hidden_A", false,
            "Theme_Kind_$b", true,
            "Theme_Secret", false,
            "Theme_Local", false)
        .forEach(
            (name, isPublic) -> {
              Curves.assertIsEase(build.load(name));
              assertWithMessage(name)
                  .that(build.load(name).type().getModifiers())
                  .isEqualTo(Modifier.FINAL | (isPublic ? Modifier.PUBLIC : 0));
            });
    assertThat(build.generated()).hasSize(6);
  }

  @OnEachCompiler
  void typesOfTheUserDoNotShadowOurs(Compiler compiler) {
    Build build =
        compiler.compile(
            "package p; public class Math { public static double sqrt(double x) { return 0; } }",
            "package p; class String {} class Double {} class Override {} class Generated {} class System {} class ThreadLocal {} class RuntimeException {}",
            """
            package p;
            public interface Easing {
              float ease(float x);
              @dev.autoease.Easing(css = "ease", with = {dev.autoease.Easing.Extra.BULK, dev.autoease.Easing.Extra.SLOPE})
              Easing A = new Easing_A();
              @dev.autoease.Easing(css = "ease", name = "Pieces", strategy = dev.autoease.Easing.Strategy.TABLE)
              Easing B = new Pieces();
            }
            """);
    Curves.assertIsEase(build.load("p.Easing_A"));
    Curves.assertIsEase(build.load("p.Pieces"));
  }
}
