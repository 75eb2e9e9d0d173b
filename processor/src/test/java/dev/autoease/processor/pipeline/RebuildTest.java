package dev.autoease.processor.pipeline;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.OnEachCompiler;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A build that finds the output of an earlier one. */
final class RebuildTest {
  private static final List<String> LINT = List.of("-Xlint:all,-path", "-Werror");

  private static String holder(String type, String constant, String css) {
    return "package p; class "
        + type
        + " {\n@dev.autoease.Easing(css = \""
        + css
        + "\", name = \"Fade\") static final Fade "
        + constant
        + " = new Fade(); }";
  }

  private static Build after(
      Build first, Compiler compiler, List<String> options, String... sources) {
    first.assertSucceeded();
    return compiler.compileIn(first.folder(), options, List.of(), sources);
  }

  @OnEachCompiler
  void aSecondBuildNeverKeepsAStaleCurve(Compiler compiler) {
    Build second =
        after(
            compiler.compile(holder("First", "A", "ease-in")),
            compiler,
            List.of(),
            holder("First", "A", "ease"));
    if (compiler == Compiler.JAVAC) {
      Curves.assertIsEase(second.load("p.Fade"));
    } else {
      // ECJ lets no processor replace a class on its class path.
      assertThat(second.errors().toString()).contains("Delete the output of earlier builds");
    }
  }

  @OnEachCompiler
  void anotherConstantsClassIsACollision(Compiler compiler) {
    Build first = compiler.compile(holder("First", "A", "ease"));
    assertThat(after(first, compiler, List.of(), holder("Second", "B", "ease-out")).errors())
        .containsExactly(
            "2: The class Fade collides with Fade, which First.A generates. Set another name on one of them.");
    Curves.assertIsEase(first.load("p.Fade"));
  }

  @Test
  void aConstantThatIsRenamedOrMovedKeepsItsClassName() throws IOException {
    Build renamed =
        after(
            Compiler.JAVAC.compile(holder("First", "A", "ease-in")),
            Compiler.JAVAC,
            List.of(),
            holder("First", "B", "ease-out"));
    Files.delete(renamed.classFile("p.First"));
    Curves.assertIsEase(
        after(renamed, Compiler.JAVAC, List.of(), holder("Second", "B", "ease")).load("p.Fade"));
  }

  @Test
  void aClassWithTheMarkerAnnotationIsReplaced() {
    Build old = Compiler.JAVAC.compile("package p; @dev.autoease.Generated final class Fade {}");
    Curves.assertIsEase(
        after(old, Compiler.JAVAC, List.of(), holder("First", "A", "ease")).load("p.Fade"));
  }

  @OnEachCompiler
  void anUnchangedCurveIsNotWrittenAgain(Compiler compiler) {
    String source = holder("First", "A", "ease");
    Curves.assertIsEase(
        after(
                compiler.compile(source),
                compiler,
                compiler == Compiler.JAVAC ? LINT : List.of(),
                source)
            .load("p.Fade"));
  }

  @Test
  void aClassThatIsOnlyOnTheClassPathIsWrittenAgain() {
    String source = holder("First", "A", "ease");
    String classPath =
        Compiler.JAVAC.compile(source).folder().resolve("classes")
            + File.pathSeparator
            + Compiler.CLASS_PATH;
    Curves.assertIsEase(
        Compiler.JAVAC.compile(List.of("-classpath", classPath), List.of(), source).load("p.Fade"));
  }

  @Test
  void aGeneratedSourceMayBeCompiledAlongIfItIsUpToDate() {
    // Without its comments, which would mislead the test's choice of a file name.
    String generated =
        Compiler.JAVAC
            .compile(holder("First", "A", "ease"))
            .source("p.Fade")
            .replaceAll("(?s)/\\*.*?\\*/", "");
    Curves.assertIsEase(
        Compiler.JAVAC
            .compile(LINT, List.of(), holder("First", "A", "ease"), generated)
            .load("p.Fade"));
    assertThat(
            Compiler.JAVAC.compile(holder("First", "A", "ease-in"), generated).errors().toString())
        .contains("2: Fade is among the sources");
  }
}
