package dev.autoease.processor.read.syntax;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.read.declaration.Rejected;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Loaded;
import dev.autoease.processor.testing.Platform;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Material's three curves, against the jars of Compose and AndroidX. */
final class StockCurvesIT {
  /** AndroidX joins 201 values of four decimal places by straight lines. */
  private static final double ERROR_OF_ANDROIDX = 1e-3;

  @ParameterizedTest
  @ValueSource(strings = {"FastOutSlowIn", "LinearOutSlowIn", "FastOutLinearIn"})
  void composeHasTheSameNumbers(String name) throws Exception {
    try (URLClassLoader compose = Platform.COMPOSE_CURVES.newLoader()) {
      Object theirs =
          compose
              .loadClass("androidx.compose.animation.core.EasingKt")
              .getMethod("get" + name + "Easing")
              .invoke(null);
      // It prints as the call that makes it.
      assertThat(css(name + "Easing")).isEqualTo(css(theirs.toString()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"FastOutSlowIn", "LinearOutSlowIn", "FastOutLinearIn"})
  void androidXsTableFollowsTheSameCurve(String name) throws Exception {
    Path jar = Compiler.newFolder().resolve("classes.jar");
    try (ZipFile archive = new ZipFile(Platform.ANDROIDX.classPath())) {
      Files.copy(archive.getInputStream(archive.getEntry("classes.jar")), jar);
    }
    Loaded ours =
        Compiler.JAVAC
            .motion("@Easing static final String A = \"new %sInterpolator()\";".formatted(name))
            .load("p.Motion_A");
    try (URLClassLoader androidX =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
      android.animation.TimeInterpolator theirs =
          (android.animation.TimeInterpolator)
              androidX
                  .loadClass("androidx.interpolator.view.animation." + name + "Interpolator")
                  .getConstructor()
                  .newInstance();
      for (int i = 0; i <= 1024; i++) {
        assertThat(ours.evaluate(i / 1024.0))
            .isWithin(ERROR_OF_ANDROIDX)
            .of(theirs.getInterpolation(i / 1024f));
      }
    }
  }

  private static String css(String text) throws Rejected {
    return CurveText.parse(text).css();
  }
}
