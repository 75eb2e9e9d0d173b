package dev.autoease.processor.ksp;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.Platform;
import dev.autoease.processor.testing.Tools;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Real KSP2 and kotlinc, on the programs in {@code src/test/resources/kotlin}. */
final class KotlinIT {
  private static final Path SOURCES =
      Path.of("src", "test", "resources", "kotlin").toAbsolutePath();
  private static final Path GOOD = SOURCES.resolve("good");

  private static Path made;
  private static Tools.Outcome outcome;
  private static Map<String, String> generated;

  @BeforeAll
  static void generate() throws Exception {
    made = Compiler.newFolder();
    outcome = ksp(GOOD, made);
    assertWithMessage("%s", outcome).that(outcome.status()).isEqualTo(0);
    generated = Build.filesUnder(made.resolve("java"));
  }

  private static Tools.Outcome ksp(Path sources, Path out) throws Exception {
    return Tools.attempt(
        Platform.KSP.command(
            List.of(),
            "com.google.devtools.ksp.cmdline.KSPJvmMain",
            "-module-name=app",
            "-jvm-target=17",
            "-language-version=2.3",
            "-api-version=2.3",
            "-jdk-home=" + Tools.THIS_JDK,
            "-libraries=" + Kotlinc.libraries(),
            "-source-roots=" + sources,
            "-java-source-roots=" + sources,
            "-project-base-dir=" + out,
            "-output-base-dir=" + out,
            "-caches-dir=" + out.resolve("caches"),
            "-kotlin-output-dir=" + out.resolve("kotlin"),
            "-java-output-dir=" + out.resolve("java"),
            "-class-output-dir=" + out.resolve("class"),
            "-resource-output-dir=" + out.resolve("resource"),
            "-processor-options=autoease.report=true",
            Platform.PROCESSOR));
  }

  @Test
  void aKotlinProgramRunsAgainstCompose() throws Exception {
    Path classes = made.resolve("classes");
    Kotlinc.compile(classes, GOOD, made.resolve("kotlin"), made.resolve("java"));
    List<String> javac =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                Kotlinc.libraries() + File.pathSeparator + classes,
                "-d",
                classes.toString(),
                GOOD.resolve("app/Legacy.java").toString()));
    generated.keySet().stream()
        .filter(name -> name.endsWith(".java"))
        .forEach(name -> javac.add(made.resolve("java").resolve(name).toString()));
    Tools.jdkTool(Tools.THIS_JDK, "javac", javac);
    String printed =
        Tools.jdkTool(
            Tools.THIS_JDK,
            "java",
            List.of(
                "-cp",
                Platform.COMPOSE.classPath() + File.pathSeparator + classes,
                "app.MotionKt"));
    double ease = Curves.EASE.y(0.3);
    assertThat(Stream.of(printed.strip().split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
        .usingTolerance(2e-6)
        .containsExactly(
            new double[] {
              new Bezier(0.4, 0, 0.2, 1).y(0.3),
              Curves.BACK_OUT.y(0.3),
              0.25,
              0.4,
              Curves.EASE_OUT.y(0.3),
              ease,
              ease,
              ease
            })
        .inOrder();
  }

  @Test
  void theSourcesAreThoseOfJavac() throws Exception {
    Build javac =
        Compiler.JAVAC.compile(
            List.of("-Aautoease.report"),
            List.of(),
            Files.readString(GOOD.resolve("app/Legacy.java")),
            """
        package app;
        import dev.autoease.Easing;
        import dev.autoease.Easing.*;
        public class Motion {
          @Easing(x1 = 0.4, y1 = 0, x2 = 0.2, y2 = 1) public static final androidx.compose.animation.core.Easing Standard = null;
          @Easing(value = {0.34, 1.56, 0.64, 1}, tolerance = 1e-6, strategy = Strategy.TABLE, outside = Outside.EXTRAPOLATE,
              with = {Extra.SLOPE, Extra.BULK}, name = "Back") public static final Back BACK = null;
          @Easing(path = "L.5,.2 Q.7,1 1,1") private static final Generic<java.util.List<Integer>> Aliased = null;
          @Easing(css = "steps(4)") public static final Tween Frames = null;
          @Easing public static final String SHEET = "linear(0, .8, 1)";
        }
        """,
            "package app; interface Generic<T> { double at(double x); }",
            "package app; abstract class Tween implements java.io.Serializable { public abstract float at(float x); }",
            "package app; public enum Kind { @dev.autoease.Easing(css = \"ease-in\") ENTER, @dev.autoease.Easing(css = \"ease-out\") EXIT }");
    javac.assertSucceeded();
    Map<String, String> expected = javac.generated();
    // Kotlin's Motion has more curves, and so a longer page.
    assertThat(expected.remove("app/Motion.easings.html")).isNotNull();
    assertThat(generated).containsAtLeastEntriesIn(expected);
  }

  @Test
  void namesAreThoseOfKaptAndOnlyPrivatePropertiesGetHiddenClasses() {
    for (String name :
        List.of(
            "MotionKt_TopLevel",
            "Curves_Other",
            "Back",
            "Sheet_Open",
            "Sheet_Text",
            "Theme_Named_Open",
            "Tokens_A",
            "Tokens_Companion_A")) {
      assertThat(generated.get("app/" + name + ".java")).contains("public final class " + name);
    }
    assertThat(generated.get("app/MotionKt_Secret.java")).contains("\nfinal class MotionKt_Secret");
    assertThat(generated.get("app/MotionKt_Secret.java"))
        .contains("CSS = \"cubic-bezier(0.42, 0, 1, 1)\"");
  }

  @Test
  void onlyAClassThatKotlinNamesLeavesAscii() {
    assertThat(
            generated.keySet().stream()
                .filter(
                    name ->
                        name.endsWith(".java")
                            && generated.get(name).chars().anyMatch(c -> c > '~')))
        .containsExactly("app/Untidy_Zurück.java", "app/Untidy_Größe.java");
  }

  @Test
  void aCopiedLineIsAWarningAndNoPageIsAResource() {
    assertThat(outcome.out() + outcome.err())
        .containsMatch("Motion.kt:\\d+: Copied uses Motion_Own");
    assertThat(made.resolve("resource").resolve("app").toFile().exists()).isFalse();
  }
}
