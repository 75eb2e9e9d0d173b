package dev.autoease.processor.ksp;

import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Edits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An incremental run leaves what a clean one leaves, after each of many edits. */
final class IncrementalIT {
  private final KspModule module = new KspModule();

  static Stream<Named<String>> scripts() throws IOException {
    return Edits.scriptsIn("kotlin/edits.txt");
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void inTheModule(String script) throws Exception {
    Edits.play(module, script);
  }

  /** Returns the scripts that neither write nor expect any Java. */
  static Stream<Named<String>> commonScripts() throws IOException {
    return scripts()
        .filter(
            script ->
                !script
                    .getPayload()
                    .matches("(?s).*(\\.java|java\\.lang|actual |implements |float x|\\\\u).*"));
  }

  @ParameterizedTest
  @MethodSource("commonScripts")
  void inCommonCode(String script) throws Exception {
    KspModule common = KspModule.common("b.Easing");
    common.write(
        "Op.kt", "fun interface DoubleUnaryOperator { fun applyAsDouble(x: Double): Double }");
    Edits.play(common, script.replace("@dev.autoease.Easing", "@b.Easing"));
  }

  @Test
  void withReportPages() throws Exception {
    module.addOption("autoease.report", "true");
    Edits.play(
        module,
        """
        One.kt: @Easing const val A = "ease"
        Two.kt: @Easing const val B = "ease-in"
        Unrelated.kt: class Unrelated
        => TwoKt.easings.html
        One.kt: @Easing const val A = "ease-out"
        => TwoKt.easings.html
        Unrelated.kt:
        => TwoKt.easings.html
        Two.kt:
        =/> TwoKt.easings.html
        """);
  }

  @Test
  void whenALibraryChangesATopLevelConstantOrAlias() throws Exception {
    module.useLibrary(library("0.4", "One"));
    Edits.play(
        module,
        """
        Motion.kt: @Easing(X1, 0.0, 0.2, 1.0) val a: OP = MotionKt_A()
        Typed.kt: @Easing(css = "ease") val b: Curve = TypedKt_B()
        => implements One
        """);
    module.useLibrary(library("0.3", "Two"), "b.LibraryKt");
    Edits.play(module, "=> (0.3, 0, 0.2, 1)\n=> implements Two");
  }

  private static Path library(String x1, String curve) throws Exception {
    Path folder = Compiler.newFolder();
    Path source =
        Files.writeString(
            folder.resolve("Library.kt"),
            """
        package b
        const val X1 = %s
        interface One { fun a(t: Float): Float }
        interface Two { fun b(t: Float): Float }
        typealias Curve = %s
        """
                .formatted(x1, curve));
    Kotlinc.compile(folder.resolve("classes"), source);
    return folder.resolve("classes");
  }
}
