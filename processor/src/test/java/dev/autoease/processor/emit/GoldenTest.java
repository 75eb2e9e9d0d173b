package dev.autoease.processor.emit;

import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.autoease.processor.EasingProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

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
  void theReadmeShowsTheRealClass() throws IOException {
    assertWithMessage("README")
        .that(Files.readString(Path.of("../README.md")))
        .contains(Files.readString(GOLDEN));
  }
}
