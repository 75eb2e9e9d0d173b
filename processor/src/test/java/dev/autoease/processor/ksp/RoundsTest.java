package dev.autoease.processor.ksp;

import static com.google.common.truth.Truth.assertThat;

import com.google.devtools.ksp.processing.Dependencies;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** KSP's rounds come to an end. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
final class RoundsTest {
  private final KspModule module = new KspModule();

  @Test
  void aPropertyThatIsDeclaredTwiceIsAnErrorOnEachLine() throws IOException {
    module.write(
        "Motion.kt",
        """
        object Motion {
          @Easing(css = "ease-in") val Fade: DoubleUnaryOperator = Motion_Fade()
          @Easing(css = "ease-out") val Fade: DoubleUnaryOperator = Motion_Fade()
        }
        """);
    List<String> messages = module.runClean().messages();
    assertThat(messages).hasSize(2);
    assertThat(messages.get(0)).startsWith("e: Motion.kt:2: The class Motion_Fade collides");
    assertThat(messages.get(1)).startsWith("e: Motion.kt:3: The class Motion_Fade collides");
  }

  @Test
  void anEntryAndAPropertyOfTheCompanionMayShareAName() throws IOException {
    module.write(
        "Kind.kt",
        """
        enum class Kind {
          @Easing(css = "ease-in") ENTER;
          companion object { @Easing(css = "ease", name = "Other") val ENTER = Other() }
        }
        """);
    KspModule.Outcome outcome = module.runClean();
    assertThat(outcome.messages()).isEmpty();
    assertThat(outcome.files().get("java/b/Kind_Easings.java")).contains("Kind_Enter.evaluate");
    assertThat(outcome.files().get("java/b/Other.java")).contains("(0.25, 0.1, 0.25, 1)");
  }

  @Test
  void aProcessorThatAnswersEveryProbeDoesNotKeepUsWaiting() throws IOException {
    module.write("Motion.kt", "@Easing(css = Missing.CSS) val fade: DoubleUnaryOperator? = null");
    int[] echoes = {0};
    module.addProcessor(
        environment ->
            resolver -> {
              if (Declarations.stream(resolver.getNewFiles())
                  .anyMatch(file -> !file.getFileName().startsWith("Echo"))) {
                try {
                  environment
                      .getCodeGenerator()
                      .createNewFile(new Dependencies(false), "b", "Echo" + echoes[0]++, "kt")
                      .close();
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              }
              return List.of();
            });
    assertThat(module.runClean().messages().toString())
        .contains("Motion.kt:1: A name in css cannot be resolved");
    assertThat(echoes[0]).isGreaterThan(2);
  }
}
