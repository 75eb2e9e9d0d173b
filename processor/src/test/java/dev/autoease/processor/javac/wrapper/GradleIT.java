package dev.autoease.processor.javac.wrapper;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.Edits;
import dev.autoease.processor.testing.GradleDaemon;
import dev.autoease.processor.testing.GradleModule;
import dev.autoease.processor.testing.Loaded;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's lines for Java, under Gradle. */
@EnabledOnJre(value = JRE.JAVA_17, disabledReason = "This Gradle does not run on JDK 25.")
final class GradleIT {
  private static final String STRICT = "'-Xlint:all', '-Werror', '-Aautoease.report=true'";

  @AutoClose private static GradleDaemon gradle;

  @BeforeAll
  static void start() throws Exception {
    gradle = new GradleDaemon();
  }

  private static GradleModule module(String javacOptions) throws IOException {
    return new GradleModule(
        gradle,
        "plugins { id('java') }\n"
            + GradleModule.snippet("builds.md", "Gradle and Android")
            + "compileJava.options.compilerArgs += [%s]".formatted(javacOptions));
  }

  @Test
  void theManualsLinesBuildAJarThatNeedsNothingOfOurs() throws Exception {
    GradleModule module = module("");
    Edits.play(
        module,
        """
        Motion.java: public class Motion { @Easing(css = "ease") public static final OP A = new Motion_A(); }
        => BUILD SUCCESSFUL
        """);
    assertThat(module.run("build").log()).contains("BUILD SUCCESSFUL");
    try (URLClassLoader jar =
        new URLClassLoader(new URL[] {module.output("libs/app.jar").toUri().toURL()}, null)) {
      Curves.assertIsEase(Loaded.from(jar, "b.Motion_A"));
    }
  }

  static Stream<Named<String>> scripts() throws IOException {
    return Edits.scriptsIn("gradle/edits.txt");
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void aStrictRebuildLeavesWhatACleanBuildLeaves(String script) throws Exception {
    Edits.play(module(STRICT), script);
  }

  @Test
  void aCopiedLineAndAGuessedNameAreWarnedOf() throws Exception {
    Edits.play(
        module(""),
        """
        Motion.java: class Motion { @Easing static final String ENTER = "ease-in"; @Easing(css = "ease") static final OP EXIT = new Motion_Enter(); }
        => EXIT uses Motion_Enter
        ~ Motion.java Motion_Enter => Motion_EXIT
        => There is no class Motion_EXIT
        """);
  }

  @Test
  void theEditOfAHelperLeavesTheCurvesAndTheirUsersAlone() throws Exception {
    GradleModule module = module(STRICT);
    Edits.play(
        module,
        """
        Util.java: class Util { static int millis() { return 300; } }
        Motion.java: class Motion { static final double X = 1 / Math.PI; @Easing({X, 0, 1, 1}) static final OP A = new Motion_A(); int duration = Util.millis(); }
        Main.java: class Main { String css = Motion_A.CSS; }
        """);
    assertThat(module.classesCompiled()).containsExactly("Main", "Motion", "Motion_A", "Util");
    Edits.play(module, "~ Util.java 300 => 250");
    assertThat(module.classesCompiled()).containsExactly("Motion", "Util");
  }

  @Test
  void anyEditCompilesTheOwnersWithTokensAndTheirUsers() throws Exception {
    GradleModule module = module(STRICT);
    Edits.play(
        module,
        """
        Tokens.java: class Tokens { static final String IN = "ease-in"; }
        Motion.java: class Motion { @Easing static final String A = Tokens.IN; }
        Plain.java: class Plain { @Easing static final String A = "ease"; }
        Main.java: class Main { String css = Motion_A.CSS; }
        Unrelated.java: class Unrelated { int count = 1; }
        => class Plain_A
        ~ Unrelated.java 1 => 2
        """);
    assertThat(module.classesCompiled()).containsExactly("Main", "Motion", "Motion_A", "Unrelated");
  }
}
