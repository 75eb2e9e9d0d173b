package dev.autoease.processor.write;

import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.autoease.processor.EasingProcessor;
import dev.autoease.processor.testing.Compiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the output reads, and where an error points. */
final class GoldenTest {
  private static final Path GOLDEN = Path.of("src/test/resources/golden/Motion_Standard.java");

  private static JavaFileObject motion(String x1) {
    return JavaFileObjects.forSourceString(
        "app.Motion",
        """
        package app;

        import dev.autoease.Easing;
        import java.util.function.DoubleUnaryOperator;

        public final class Motion {
          @Easing(x1 = %s, y1 = 0, x2 = 0.2, y2 = 1)
          public static final DoubleUnaryOperator STANDARD = new Motion_Standard();
        }
        """
            .formatted(x1));
  }

  @Test
  void theClassReadsAsTheGoldenFile() throws IOException {
    Compilation compilation = javac().withProcessors(new EasingProcessor()).compile(motion("0.4"));
    assertThat(compilation).succeededWithoutWarnings();
    assertThat(compilation)
        .generatedSourceFile("app.Motion_Standard")
        .contentsAsString(UTF_8)
        .isEqualTo(Files.readString(GOLDEN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Table | css = \"ease\", strategy = Strategy.TABLE, tolerance = 1e-3",
        "Path | path = \"M0,0 Q.4,0 .5,.6 L1,1\", tolerance = 1e-6, outside = Outside.EXTRAPOLATE",
        "Stops | css = \"linear(0, .3, .5, .8, .9, 1)\", with = {Extra.SLOPE, Extra.INVERSE}",
        "Steps | css = \"steps(4, jump-none)\"",
        "Arrays | css = \"ease-out\", with = Extra.BULK, tolerance = 1e-6",
        "ExactArrays | css = \"ease-out\", with = Extra.BULK"
      })
  void eachKindOfClassReadsAsItsGoldenFile(String name, String members) throws IOException {
    assertGolden(
        "Motion_" + name,
        "@Easing(%s) static final DoubleUnaryOperator %s = null;".formatted(members, name));
  }

  @Test
  void anEnumsClassReadsAsItsGoldenFile() throws IOException {
    assertGolden(
        "Motion_Kind_Easings",
        "enum Kind { @Easing(css = \"ease-in\") ENTER, @Easing(css = \"ease-out\") EXIT }");
  }

  private static void assertGolden(String name, String declaration) throws IOException {
    String source = Compiler.JAVAC.motion(declaration).source("p." + name);
    Path golden = GOLDEN.resolveSibling(name + ".java");
    assertWithMessage("%s; the new text is in target/test-builds", golden)
        .that(source)
        .isEqualTo(Files.readString(golden));
  }

  @Test
  void anErrorPointsAtTheValue() {
    JavaFileObject source = motion("1.5");
    Compilation compilation = javac().withProcessors(new EasingProcessor()).compile(source);
    assertThat(compilation).hadErrorCount(1);
    assertThat(compilation)
        .hadErrorContaining("x1 is 1.5. Use a value from 0 to 1")
        .inFile(source)
        .onLine(7)
        .atColumn(16);
  }

  @Test
  void theManualShowsRealCode() throws IOException {
    assertLastSnippetIsFrom("../README.md", GOLDEN);
    assertLastSnippetIsFrom(
        "../docs/mathematics.md", GOLDEN.resolveSibling("Motion_ExactArrays.java"));
  }

  private static void assertLastSnippetIsFrom(String page, Path golden) throws IOException {
    String text = Files.readString(Path.of(page));
    String snippet =
        text.substring(text.lastIndexOf("```java")).split("```", -1)[1].substring("java".length());
    assertWithMessage(page).that(snippet).contains("Math.sqrt");
    assertWithMessage(page).that(codeOf(Files.readString(golden))).contains(codeOf(snippet));
  }

  private static String codeOf(String java) {
    return java.replaceAll("//.*|\\s", "");
  }
}
