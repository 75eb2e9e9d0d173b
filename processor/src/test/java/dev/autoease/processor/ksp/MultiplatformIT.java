package dev.autoease.processor.ksp;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A program of common Kotlin, tidy and untidy, with Compose's own {@code Easing} as its adapter.
 */
final class MultiplatformIT {
  /** Compose has no klib for Linux. */
  private static final String EASING =
      """
      package androidx.compose.animation.core
      public fun interface Easing { public fun transform(fraction: Float): Float }
      """;

  private static final KspModule MODULE = KspModule.common("app.motion.Curve");
  private static Path generated;

  @BeforeAll
  static void generate() throws Exception {
    MODULE.copy("common");
    MODULE.useLibrary(KotlinTarget.compose());
    Path base = Compiler.newFolder();
    assertThat(MODULE.runCleanIn(base).messages()).isEmpty();
    generated = base.resolve("made/kotlin");
  }

  @ParameterizedTest
  @CsvSource({"JVM, strict", "JS, disable", "WASM, strict", "LINUX_X64, strict"})
  void itCompilesWithoutWarningsAndRuns(KotlinTarget target, String explicitApi) throws Exception {
    List<String> flags = List.of("-Xexplicit-api=" + explicitApi);
    Path standIn = Compiler.newFolder();
    if (target == KotlinTarget.LINUX_X64) {
      Files.writeString(standIn.resolve("Easing.kt"), EASING);
    }
    String printed =
        target.compile("app.Motion_tokensKt", flags, MODULE.sources(), generated, standIn).run();
    DoubleStream own =
        DoubleStream.of(
            new Bezier(0.4, 0, 0.2, 1).y(0.3),
            Curves.BACK_OUT.y(0.3),
            Curves.BACK_OUT.extreme(1),
            0.4,
            new Bezier(0.42, 0, 1, 1).y(0.3),
            Curves.EASE_OUT.y(0.5),
            0.7,
            0.7,
            0.3);
    double[] hiding = {1.07, 1.07, 1.07, 0.5, new Bezier(1, 0, 0, 1).y(0.3), Curves.EASE.y(0.3)};
    assertThat(Stream.of(printed.strip().split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
        .usingTolerance(2e-6)
        .containsExactly(
            Stream.of(
                    own,
                    DoubleStream.generate(() -> Curves.EASE.y(0.3)).limit(25),
                    DoubleStream.of(Curves.EASE.slope(0.3)),
                    DoubleStream.of(hiding),
                    DoubleStream.of(hiding))
                .flatMapToDouble(each -> each)
                .toArray())
        .inOrder();
  }

  @Test
  void aMistakeLeavesAClassThatItsUsesCompileAgainst() throws Exception {
    KspModule wrong = KspModule.common("b.Curve");
    wrong.write(
        "Motion.kt",
        """
        fun interface Op { fun at(t: Float): Float }
        object Motion {
          @Curve(css = "eas", with = [Curve.Extra.SLOPE, Curve.Extra.INVERSE, Curve.Extra.BULK])
          val Fade: Op = Motion_Fade()
        }
        fun main() {
          val uses = listOf(
            { Motion.Fade.at(0f) },
            { Motion_Fade.slope(Motion_Fade.MAX) },
            { Motion_Fade.inverse(0f) },
            { Motion_Fade.evaluate(FloatArray(1), FloatArray(1)) },
          )
          uses.forEach { println(runCatching(it).exceptionOrNull()?.message) }
        }
        """);
    Path base = Compiler.newFolder();
    assertThat(wrong.runCleanIn(base).messages()).hasSize(1);
    String printed =
        KotlinTarget.JVM
            .compile("b.MotionKt", List.of(), wrong.sources(), base.resolve("made/kotlin"))
            .run();
    assertThat(printed.lines().toList())
        .isEqualTo(Collections.nCopies(4, "AutoEase failed on Motion.Fade"));
  }
}
