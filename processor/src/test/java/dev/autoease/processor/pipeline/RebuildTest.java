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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
            "2: The class Fade collides with Fade, which First.A generates. Set another name on one of them."
                + " If First was renamed or removed, that class is an earlier build's: delete the output of earlier builds.");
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

  private static String chain(String css) {
    return Compiler.motionSource(
        """
      @Easing(css = "%s") static final Motion_A A = null;
      @Easing(css = Motion_A.CSS) static final Motion_B B = null;
      static final String RELAYED = Motion_B.CSS;
      @Easing static final String C = RELAYED + ";";
      """
            .formatted(css));
  }

  @Test
  void aCurveThatIsTakenFromAnotherClassFollowsItsChange() {
    Build second =
        after(Compiler.JAVAC.compile(chain("ease-in")), Compiler.JAVAC, List.of(), chain("ease"));
    Stream.of("A", "B", "C").forEach(name -> Curves.assertIsEase(second.load("p.Motion_" + name)));
  }

  @Test
  void twoCurvesMaySwapTheirText() {
    String source = Compiler.motionSource("@Easing static final String A = \"%s\", B = \"%s\";");
    String ease = "cubic-bezier(0.25, 0.1, 0.25, 1)";
    String other = "cubic-bezier(0.42, 0, 1, 1)";
    Build first = Compiler.JAVAC.compile(source.formatted(ease, other));
    Curves.assertIsEase(
        after(first, Compiler.JAVAC, List.of(), source.formatted(other, ease)).load("p.Motion_B"));
  }

  @Test
  void aNumberFromAClassThatChangesIsAnError() {
    String source =
        Compiler.motionSource(
            """
      @Easing static final String A = "linear(0, %s)";
      @Easing({0.3, Motion_A.MAX / 2, 0.5, 1}) static final Motion_B B = null;
      """);
    assertThat(
            after(
                    Compiler.JAVAC.compile(source.formatted(2)),
                    Compiler.JAVAC,
                    List.of(),
                    source.formatted(3))
                .errors())
        .containsExactly(
            "3: B took a value from an earlier build's class, which has changed since. Delete the output of earlier builds and try again.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Motion_A.CSS", "Motion_B.CSS", "Motion_C.CSS", "Motion.RELAYED"})
  void aCurveThatComesToDependOnItselfFailsAsInACleanBuild(String value) {
    String circular = chain("ease").replace("\"ease\"", value);
    assertThat(Compiler.JAVAC.compile(circular).errors()).isNotEmpty();
    assertThat(
            after(Compiler.JAVAC.compile(chain("ease")), Compiler.JAVAC, List.of(), circular)
                .errors())
        .contains(
            "2: The curve of A is made of values from its own class, Motion_A, which only an earlier build has."
                + " Write it out, or take it from a curve that does not depend on it.");
  }
}
