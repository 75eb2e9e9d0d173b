package dev.autoease.processor.javac;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.EasingProcessor;
import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Set-ups that a compiler is particular about. */
final class StrictBuildTest {

  @Test
  void aDeprecatedOrRawTypeArgumentLeavesNoWarning() {
    Compiler.JAVAC
        .compile(
            List.of("--release", "8", "-Xlint:all,-path,-options", "-Werror"),
            List.of(),
            "package q; @Deprecated public class Old { public static class Part {} }",
            "package p; interface Curve<T> { double at(double x); }",
            Compiler.motionSource(
                """
            @SuppressWarnings("deprecation") @Easing(css = "ease") static final Curve<q.Old> A = new Motion_A();
            @SuppressWarnings("deprecation") @Easing(css = "ease") static final Curve<java.util.List<? extends q.Old.Part[]>> B = new Motion_B();
            @SuppressWarnings("rawtypes") @Easing(css = "ease") static final Curve<java.util.List> C = new Motion_C();
            """))
        .assertSucceeded();
  }

  @Test
  void aTypeArgumentMayBeAClassThatIsStillToCome() {
    Build build =
        Compiler.JAVAC.motion(
            """
        interface Curve<T extends Curve<T>> { double at(double x); }
        interface Linked<T> { double at(double x); }
        @Easing(css = "ease") static final Curve<Motion_A> A = new Motion_A();
        @Easing(css = "ease") static final Linked<Motion_C> B = new Motion_B();
        @Easing(css = "ease") static final Linked<java.util.List<? extends p.Motion_B>> C = new Motion_C();
        """);
    Curves.assertIsEase(build.load("p.Motion_A"));
    Curves.assertIsEase(build.load("p.Motion_C"));
  }

  @Test
  void theReportOptionIsKnownWhereThereIsNoCurve() {
    Compiler.JAVAC
        .compile(List.of("-Werror", "-Aautoease.report=true"), List.of(), "class Plain {}")
        .assertSucceeded();
  }

  @Test
  void eachClassGoesToItsConstantsModule() throws Exception {
    Path folder = Compiler.newFolder();
    for (String module : List.of("one", "two")) {
      Path inner = Files.createDirectories(folder.resolve("src").resolve(module).resolve("inner"));
      Files.writeString(inner.resolveSibling("module-info.java"), "module " + module + " {}");
      Files.writeString(
          inner.resolve("M.java"),
          "package inner; class M { @dev.autoease.Easing(css = \"ease\") static final M_A A = new M_A(); }");
    }
    Tools.jdkTool(
        Tools.THIS_JDK,
        "javac",
        List.of(
            "-cp",
            Compiler.CLASS_PATH,
            "--add-reads",
            "one=ALL-UNNAMED",
            "--add-reads",
            "two=ALL-UNNAMED",
            "-processor",
            EasingProcessor.class.getName(),
            "-Aautoease.report",
            "--module-source-path",
            folder.resolve("src").toString(),
            "-d",
            folder.resolve("out").toString(),
            "-s",
            folder.resolve("gen").toString(),
            "-m",
            "one,two"));
    assertThat(Build.filesUnder(folder.resolve("gen")).keySet())
        .containsExactly(
            "one/inner/M_A.java",
            "two/inner/M_A.java",
            "one/inner/M.easings.html",
            "two/inner/M.easings.html");
  }
}
