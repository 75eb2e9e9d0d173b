package dev.autoease.processor.ksp;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Edits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The commonest edits. {@code IncrementalIT} has many more. */
final class IncrementalTest {
  private final KspModule module = new KspModule();

  @Test
  void aCurveFollowsAJavaConstantAndAnotherCurvesClass() throws Exception {
    Edits.play(
        module,
        """
        Tokens.java: class Tokens { static final double X1 = 0.4; }
        Base.kt: object Base { @Easing(Tokens.X1, 0.0, 0.2, 1.0) val A: OP = Base_A() }
        Motion.kt: object Motion { @Easing(css = Base_A.CSS) val B: OP = Motion_B() }
        => cubic-bezier(0.4, 0, 0.2, 1)
        Tokens.java: class Tokens { static final double X1 = 0.3; }
        =/> cubic-bezier(0.4, 0, 0.2, 1)
        """);
  }

  @Test
  void otherProcessorsAreNotGivenUnchangedFiles() throws IOException {
    List<String> seen = new ArrayList<>();
    module.addProcessor(
        environment ->
            resolver -> {
              Declarations.stream(resolver.getNewFiles())
                  .forEach(file -> seen.add(file.getFileName()));
              return List.of();
            });
    // Each of these changes our output: the report, Java, a warning, Math and a name outside ASCII.
    module.addOption("autoease.report", "true");
    module.write("Tokens.java", "class Tokens { static final String IN = \"ease-in\"; }");
    module.write(
        "Motion.kt",
        "@Easing const val FADE = Tokens.IN; @Easing(css = \"ease\") val copied = MotionKt_Fade()");
    module.write("Math.kt", "class Math");
    module.write("Foreign.kt", "@Easing(css = \"ease\", name = \"Zurück\") val back = Zurück()");
    module.write("Edited.kt", "class Edited");
    module.write("Unchanged.kt", "class Unchanged");
    assertThat(module.runIncrementally().messages().toString()).contains("copied uses");
    seen.clear();
    module.write("Edited.kt", "class Edited(val more: Int)");
    assertThat(module.runIncrementally().files()).containsKey("java/b/MotionKt_Fade.java");
    assertThat(seen).contains("Edited.kt");
    assertThat(seen).containsNoneOf("Unchanged.kt", "Tokens.java", "Math.kt");
  }
}
