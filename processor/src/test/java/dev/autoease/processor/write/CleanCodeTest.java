package dev.autoease.processor.write;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Batch;
import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.OnEachCompiler;
import dev.autoease.processor.testing.Outlines;
import dev.autoease.processor.testing.Slow;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Generated code passes the strictest builds. */
@Slow
final class CleanCodeTest {
  private static final String MOTION =
      """
      package p;
      import dev.autoease.Easing;
      import dev.autoease.Easing.*;
      import java.util.function.DoubleUnaryOperator;
      /** Curves. */
      public final class Motion {
        private Motion() {}
        /** An adapter that would set off two lint checks. */
        @Deprecated public interface Old extends java.io.Serializable { float at(float x); }
        @Easing(css = "ease") public static final Old OLD = new Motion_Old();
        public enum Kind { @Easing(css = "ease") A, @Deprecated @Easing(css = "linear") B }
        private enum Hidden { @Easing(css = "ease", with = Extra.INVERSE) A }
      """
          + Batch.declarations(
              Curves.NOTABLE,
              "with = {Extra.SLOPE, Extra.BULK}, outside = Outside.EXTRAPOLATE",
              "A")
          + Batch.declarations(
              Curves.NOTABLE, "strategy = Strategy.TABLE, with = Extra.BULK, tolerance = 1e-9", "B")
          + Batch.declarations(Curves.NOTABLE, "", "C")
          + Batch.declarations(
              Curves.NOTABLE.subList(0, 7), "tolerance = 1e-6, with = Extra.BULK", "D")
          + Outlines.declarations("E")
          + "}";

  private static Build forJava8;

  private static List<String> findingsInGeneratedCode(Build build) {
    build.assertSucceeded();
    return build.diagnostics().stream()
        .filter(
            each -> each.getSource() == null || each.getSource().getName().contains("generated"))
        .filter(each -> each.getKind() != Diagnostic.Kind.NOTE)
        .map(
            each ->
                each.getKind()
                    + " "
                    + each.getSource()
                    + ":"
                    + each.getLineNumber()
                    + " "
                    + each.getMessage(Locale.ROOT))
        .toList();
  }

  @BeforeAll
  static void compileForJava8() {
    forJava8 =
        Compiler.JAVAC.compile(
            List.of(
                "--release",
                "8",
                "-Xlint:all,-options,-path,-processing",
                "-Xdoclint:all/protected"),
            List.of(),
            MOTION);
  }

  @Test
  void itIsJava8AndPassesLintAndDoclint() {
    assertThat(findingsInGeneratedCode(forJava8)).isEmpty();
  }

  @Test
  void itPassesErrorProne() {
    Build build =
        Compiler.JAVAC.compileAgain(
            forJava8,
            List.of(
                "-Xlint:all,-path",
                "-Xmaxwarns",
                "1000",
                "-XDcompilePolicy=simple",
                "--should-stop=ifError=FLOW",
                "-Xplugin:ErrorProne"),
            "package p; class Canary { public String toString() { return \"\"; } }");
    assertThat(build.diagnostics().toString()).contains("[MissingOverride]");
    assertThat(findingsInGeneratedCode(build)).isEmpty();
  }

  @Test
  void ecjFindsNothingUnusedInACurveOfManyPieces() {
    Build build =
        Compiler.ECJ.compile(
            "package p; class Motion { @dev.autoease.Easing(css = \"linear(0, .3, .5, .8, .9, 1)\", with = {dev.autoease.Easing.Extra.SLOPE, dev.autoease.Easing.Extra.INVERSE}) static final Motion_A A = null; }");
    assertThat(findingsInGeneratedCode(build)).isEmpty();
  }

  @OnEachCompiler
  void ourTwoAnnotationsLeaveNoWarning(Compiler compiler) {
    List<String> options = compiler == Compiler.JAVAC ? List.of("-Xlint:all,-path") : List.of();
    Build build =
        compiler.compile(
            options, List.of(), "package p; enum Kind { @dev.autoease.Easing(css = \"ease\") A }");
    assertThat(findingsInGeneratedCode(build)).isEmpty();
  }
}
