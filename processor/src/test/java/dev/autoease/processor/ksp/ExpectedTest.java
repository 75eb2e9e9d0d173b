package dev.autoease.processor.ksp;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.testing.Edits;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Constants that are {@code expect} or {@code actual}. */
final class ExpectedTest {
  private static final String ENUM =
      "enum class K { @Easing(css = \"ease-in\") ENTER, @Easing(css = \"ease-out\") EXIT }";

  @Test
  void anExpectedEnumGoesByNameInKotlin() throws IOException {
    KspModule module = KspModule.common("b.Easing");
    module.write("K.kt", "expect " + ENUM + "\nexpect class Outer { " + ENUM + " }");
    KspModule.Outcome outcome = module.runClean();
    assertThat(outcome.files().get("kotlin/b/K_Easings.kt")).contains("\"ENTER\" -> K_Enter.");
    assertThat(outcome.files().get("kotlin/b/Outer_K_Easings.kt")).contains("(constant.name)");
  }

  @Test
  void anExpectedEnumGoesByNameInJava() throws IOException {
    KspModule module = new KspModule();
    module.write("common/K.kt", "expect " + ENUM);
    module.write("jvm/K.kt", "actual enum class K { EXIT, ENTER }");
    assertThat(module.runClean().files().get("java/b/K_Easings.java"))
        .containsMatch("case \"ENTER\":\\s+return K_Enter.");
  }

  @Test
  void aTargetsKotlinClassImplementsTheActualType() throws IOException {
    KspModule module = new KspModule();
    module.actAsGradleTask("android", "androidMain", "");
    module.write("commonMain/Types.kt", "expect interface Ease\nexpect interface Own");
    module.write(
        "androidMain/Views.kt",
        """
    actual typealias Ease = DoubleUnaryOperator
    actual interface Own { fun own(t: Float): Float }
    @Easing(css = "ease") val a: Ease = ViewsKt_A()
    @Easing(css = "ease") val b: Own = ViewsKt_B()
    """);
    KspModule.Outcome outcome = module.runClean();
    assertThat(outcome.messages()).isEmpty();
    String folder = "ksp/android/androidMain/kotlin/b/";
    assertThat(outcome.files().get(folder + "ViewsKt_A.kt"))
        .contains("fun applyAsDouble(x: Double)");
    assertThat(outcome.files().get(folder + "ViewsKt_B.kt")).contains("fun own(t: Float)");
  }

  @Test
  void anActualConstantAtTheTopLevelIsToldWhatWorks() throws Exception {
    KspModule module = new KspModule();
    module.write("common/Tokens.kt", "expect val T: String\nexpect object O { val U: String }");
    module.write(
        "jvm/Desk.kt",
        """
        @Easing actual const val T = "steps(3)"
        actual object O { @Easing actual const val U = "steps(4)" }
        """);
    assertThat(module.runClean().messages())
        .containsExactly("e: Desk.kt:1: " + Message.KOTLIN_ACTUAL.format("T") + " (DeskKt.T)");

    Edits.play(
        module,
        "~ jvm/Desk.kt actual const val T = \"steps(3)\" => const val V = \"steps(3)\"; actual const val T = V");
    KspModule.Outcome outcome = module.runClean();
    assertThat(outcome.messages()).isEmpty();
    assertThat(outcome.files().get("java/b/DeskKt_V.java")).contains("CSS = \"steps(3");
    assertThat(outcome.files().get("java/b/O_U.java")).contains("CSS = \"steps(4");
  }
}
