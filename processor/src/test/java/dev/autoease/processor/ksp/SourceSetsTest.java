package dev.autoease.processor.ksp;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.read.declaration.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which constants a target's run serves, in which language, and what the others are told. */
final class SourceSetsTest {
  private static final String COMMON =
      """
      @Curve(css = "ease") val fade = MotionKt_Fade()
      interface Theme { companion object { @Curve const val IN = "ease-in" } }
      expect enum class K { @Curve(css = "ease") A }
      """;
  private static final String OWN = "@Curve(css = \"ease\") val a = DeskKt_A()";

  private static Map<String, String> commonOutput;

  @BeforeAll
  static void runTheCommonTask() throws IOException {
    KspModule common = KspModule.common("b.Curve");
    common.write("Motion.kt", COMMON);
    commonOutput = common.runClean().files();
  }

  @ParameterizedTest
  @CsvSource({
    "commonMain/kotlin, jvmMain/kotlin",
    "sharedMain/kotlin, androidDebug/kotlin",
    "common/src,        jvm/src"
  })
  void aRunThatSeesTheCommonClassesServesTheRestInAnyFolder(String common, String own)
      throws IOException {
    KspModule module = wired(KspModule.Run.JVM);
    module.write(common + "/Motion.kt", COMMON);
    module.write(own + "/Desk.kt", "@Curve(css = MotionKt_Fade.CSS) val a = DeskKt_A()");
    KspModule.Outcome outcome = module.runClean();
    assertThat(outcome.messages()).isEmpty();
    assertThat(classes(outcome)).containsExactly("DeskKt_A.java");
  }

  @Test
  void aCommonClassNeverStandsInForAnotherConstants() throws IOException {
    KspModule module = wired(KspModule.Run.JVM);
    module.write("commonMain/Motion.kt", COMMON);
    module.write(
        "jvmMain/Desk.kt",
        """
        @Curve(css = "linear", name = "MotionKt_Fade") val a = MotionKt_Fade()
        actual enum class K { @Curve(css = "linear") A }
        """);
    String messages = module.runClean().messages().toString();
    assertThat(messages).contains("e: Desk.kt:1: The class MotionKt_Fade collides");
    assertThat(messages).contains("e: Desk.kt:2: The class K_A collides");
  }

  @Test
  void aCurveInCommonTestIsWarnedOf() throws IOException {
    KspModule module = wired(KspModule.Run.JVM);
    module.actAsGradleTask("jvm", "jvmTest", "");
    module.write("commonTest/kotlin/Desk.kt", OWN);
    assertThat(module.runClean().messages())
        .containsExactly(
            warning("Desk.kt", "a", Message.SHARED_SOURCE_SET.format("commonTest", "jvmTest")));
  }

  @Test
  void aJsRunIsAnErrorOnEachConstantWithoutAClass() throws IOException {
    KspModule module = wired(KspModule.Run.JS);
    module.write("commonMain/Motion.kt", COMMON);
    String refusal = Message.NOT_COMMON_TASK.format();
    assertThat(module.runClean().messages()).containsExactly("w: " + refusal);

    module.write("jsMain/Desk.kt", OWN + "\n@Curve const val B = \"ease\"");
    // After an error, KSP adds complaints of its own.
    assertThat(module.runClean().messages().stream().filter(each -> each.contains(refusal)))
        .containsExactly("e: Desk.kt:1: " + refusal + " (a)", "e: Desk.kt:2: " + refusal + " (B)");
  }

  @Test
  void withGeneratedKotlinTheJvmsRunGoesByFolders() throws IOException {
    KspModule module = target(KspModule.Run.JVM);
    module.actAsGradleTask("jvm", "jvmMain", "generatedKotlin.srcDir(folder)");
    module.write("commonMain/kotlin/Motion.kt", COMMON);
    assertThat(module.runClean()).isEqualTo(new KspModule.Outcome(List.of(), Map.of()));

    module.write("jvmMain/kotlin/Desk.kt", OWN + "; @Easing const val B = \"ease\"");
    KspModule.Outcome outcome = module.runClean();
    assertThat(outcome.messages()).isEmpty();
    assertThat(classes(outcome)).containsExactly("DeskKt_A.java", "DeskKt_B.java");
    assertThat(outcome.files().get("ksp/jvm/jvmMain/kotlin/b/Curve.kt")).doesNotContain("class");
  }

  @ParameterizedTest
  @CsvSource({
    "generatedKotlin,    jvm/src,           UNKNOWN_SOURCE_SET",
    "generatedKotlin,    sharedMain/kotlin, UNKNOWN_SOURCE_SET",
    "// generatedKotlin, commonMain/kotlin, NO_COMMON_OUTPUT",
    "kotlin { jvm() },   jvmMain/kotlin,    NO_COMMON_OUTPUT"
  })
  void aRunThatDoesNotSeeTheCommonClassesWarnsInEveryRebuild(
      String script, String folder, Message message) throws IOException {
    KspModule module = target(KspModule.Run.JVM);
    module.actAsGradleTask("jvm", "jvmMain", script);
    module.write(folder + "/Desk.kt", OWN);
    for (String unrelated : List.of("class One", "class Two")) {
      module.write("Unrelated.kt", unrelated);
      assertThat(module.runIncrementally().messages())
          .containsExactly(warning("Desk.kt", "a", message.format()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "androidMain,  generatedKotlin,            DeskKt_A.kt",
    "androidMain,  generatedKotlin withJavadocJar(), DeskKt_A.kt",
    "androidMain,  generatedKotlin withJava(), DeskKt_A.java",
    "androidDebug, generatedKotlin,            DeskKt_A.java"
  })
  void androidGetsKotlinWhereItCompilesNoJava(String sourceSet, String script, String file)
      throws IOException {
    KspModule module = target(KspModule.Run.JVM);
    module.actAsGradleTask("android", sourceSet, script);
    module.write(sourceSet + "/kotlin/Desk.kt", OWN);
    KspModule.Outcome outcome = module.runClean();
    assertThat(outcome.messages()).isEmpty();
    assertThat(classes(outcome)).containsExactly(file);
  }

  @Test
  void easingInCommonMainOfOneTargetNeedsJava() throws IOException {
    KspModule module = new KspModule();
    module.write("commonMain/kotlin/Desk.kt", OWN.replace("Curve", "Easing"));
    module.actAsGradleTask("jvm", "jvmMain", "");
    assertThat(module.runClean().messages()).isEmpty();

    module.actAsGradleTask("android", "androidMain", "");
    assertThat(module.runClean().messages())
        .containsExactly(
            warning("Desk.kt", "a", Message.SHARED_SOURCE_SET.format("commonMain", "androidMain")));
  }

  private static KspModule target(KspModule.Run kind) {
    KspModule module = new KspModule(kind);
    module.addOption("autoease.annotation", "b.Curve");
    return module;
  }

  /** Returns a target that has the common run's output among its sources, as in the manual. */
  private static KspModule wired(KspModule.Run kind) throws IOException {
    KspModule module = target(kind);
    for (Map.Entry<String, String> file : commonOutput.entrySet()) {
      if (file.getValue().contains("package ")) {
        module.write("generated/" + file.getKey(), file.getValue());
      }
    }
    return module;
  }

  private static List<String> classes(KspModule.Outcome outcome) {
    return outcome.files().keySet().stream()
        .map(name -> Path.of(name).getFileName().toString())
        .filter(name -> name.contains("_"))
        .toList();
  }

  private static String warning(String file, String constant, String text) {
    return "w: " + file + ":1: " + text + " (" + constant + ")";
  }
}
