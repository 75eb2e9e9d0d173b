package dev.autoease.processor.ksp;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.GradleDaemon;
import dev.autoease.processor.testing.GradleModule;
import dev.autoease.processor.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kotlin.Unit;
import org.junit.jupiter.api.Test;

/** The manual's lines for Multiplatform, in a library and in an app that depends on it. */
final class GradleMultiplatformIT {
  private static final String STRICT =
      """
      kotlin { explicitApi(); compilerOptions.allWarningsAsErrors = true }
      the<org.jetbrains.kotlin.gradle.targets.js.nodejs.NodeJsEnvSpec>().download = false
      """;

  /** Node's own tasks would fetch Yarn, so the test runs the linked program itself. */
  private static final String APP =
      """
      kotlin { js { binaries.executable() } }
      dependencies {
        add("commonMainImplementation", project(":library"))
        add("kspJvm", "dev.autoease:autoease-processor:0.1.0")
      }
      tasks.register<JavaExec>("runOnJvm") {
        classpath = files(tasks.named("jvmJar"), configurations.named("jvmRuntimeClasspath"))
        mainClass = "DeskKt"
      }
      """;

  private final Path project = Compiler.newFolder();

  @Test
  void twoModulesRunOnTheJvmAndJsAndFollowAnEdit() throws Exception {
    String manual = GradleModule.snippet("kotlin.md", "Multiplatform");
    String plugins = manual.substring(0, manual.indexOf("repositories"));
    write("settings.gradle.kts", "include(\"library\", \"app\")");
    write("build.gradle.kts", plugins.replace("\"\n", "\" apply false\n"));
    write("library/build.gradle.kts", manual + STRICT);
    write("app/build.gradle.kts", manual.replace("app.motion.Curve", "app.Ease") + STRICT + APP);
    writeLibrary(0.4);
    write(
        "app/src/commonMain/kotlin/Main.kt",
        """
        @app.Ease(Motion.X1, 0.0, 1.0, 1.0) internal val exit: Easing = MainKt_Exit()
        public fun main() { println("results ${Motion.Standard.at(0.3f)} ${exit.at(0.3f)}") }
        """);
    write(
        "app/src/jvmMain/kotlin/Desk.kt",
        """
        @app.Ease(css = "ease") internal val fade: Easing = DeskKt_Fade()
        public fun main(arguments: Array<String>) { main(); println("desk ${fade.at(0.3f)}") }
        """);
    try (GradleDaemon gradle = new GradleDaemon()) {
      // A Maven build of Kotlin leaves this copy behind, which must not hide the one for JS.
      String kotlin = plugins.replaceAll("(?s).*multiplatform\"\\) version \"(.*?)\".*", "$1");
      gradle.install(
          "org.jetbrains.kotlin", "kotlin-stdlib", kotlin, KspModule.locationOf(Unit.class));
      assertRuns(gradle, 0.4);
      assertThat(Build.filesUnder(project.resolve("app/build/generated/ksp/jvm")).keySet())
          .contains("jvmMain/java/DeskKt_Fade.java");
      writeLibrary(0.3);
      assertRuns(gradle, 0.3);
    }
  }

  private void assertRuns(GradleDaemon gradle, double x1) throws Exception {
    GradleDaemon.Result built =
        gradle.run(
            project,
            "runOnJvm",
            "compileDevelopmentExecutableKotlinJs",
            "sourcesJar",
            "compileCommonMainKotlinMetadata");
    assertWithMessage(built.log()).that(built.passed()).isTrue();
    assertThat(built.log()).doesNotContain("[ksp]");
    assertThat(built.log()).doesNotContain("Experimental API");
    assertThat(numbersAfter("desk", built.log()))
        .usingTolerance(1e-6)
        .containsExactly(Curves.EASE.y(0.3));
    Path linked = project.resolve("app/build/compileSync/js/main/developmentExecutable/kotlin");
    String script =
        Build.filesUnder(linked).keySet().stream()
            .filter(name -> name.endsWith("app.js"))
            .findFirst()
            .orElseThrow();
    for (String output :
        List.of(built.log(), Tools.run(List.of("node", linked.resolve(script).toString())))) {
      assertThat(numbersAfter("results", output))
          .usingTolerance(1e-6)
          .containsExactly(new Bezier(x1, 0, 0.2, 1).y(0.3), new Bezier(x1, 0, 1, 1).y(0.3))
          .inOrder();
    }
  }

  private void writeLibrary(double x1) throws IOException {
    write(
        "library/src/commonMain/kotlin/Motion.kt",
        """
        import app.motion.Curve
        public fun interface Easing { public fun at(fraction: Float): Float }
        public object Motion {
          public const val X1: Double = %s
          @Curve(x1 = X1, y1 = 0.0, x2 = 0.2, y2 = 1.0) public val Standard: Easing = Motion_Standard()
        }
        """
            .formatted(x1));
  }

  private static double[] numbersAfter(String word, String output) {
    String line =
        output.lines().filter(each -> each.startsWith(word + " ")).findFirst().orElseThrow();
    return Stream.of(line.split(" ", -1)).skip(1).mapToDouble(Double::parseDouble).toArray();
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(project.resolve(name).getParent());
    Files.writeString(project.resolve(name), text);
  }
}
