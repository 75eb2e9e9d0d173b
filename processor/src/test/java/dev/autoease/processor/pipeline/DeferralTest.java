package dev.autoease.processor.pipeline;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.OnEachCompiler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Constants that refer to what is still to be generated. */
final class DeferralTest {
  /** Another processor, which writes {@code p.Tokens}. */
  private static final class TokenProcessor extends AbstractProcessor {
    private boolean done;

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!done) {
        done = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("p.Tokens").openWriter()) {
          out.write(
              "package p; interface Tokens { double X = 0.25; String CSS = \"ease\"; float at(float x); }");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @OnEachCompiler
  void valuesAndTypesMayComeFromAnotherProcessor(Compiler compiler) {
    Build build =
        compiler.compile(
            List.of(),
            List.of(new TokenProcessor()),
            Compiler.motionSource(
                """
                @Easing(x1 = Tokens.X, y1 = 0.1, x2 = 0.25, y2 = 1) static final Motion_A A = new Motion_A();
                @Easing({0.25, 0.1, Tokens.X * 1, 1}) static final DoubleUnaryOperator B = new Motion_B();
                @Easing(css = Tokens.CSS) static final DoubleUnaryOperator C = new Motion_C();
                @Easing static final String D = Tokens.CSS;
                @Easing(css = "ease") static final Tokens E = new Motion_E();
                enum Kind { @Easing(css = "ease") NOW, @Easing(css = Tokens.CSS) LATER }
                """));
    for (String name : List.of("A", "B", "C", "D", "E", "Kind_Later")) {
      Curves.assertIsEase(build.load("p.Motion_" + name));
    }
    assertThat(build.source("p.Motion_Kind_Easings"))
        .contains("return Motion_Kind_Later.evaluate(x)");
  }

  @OnEachCompiler
  void aCurveMayBeTakenFromAGeneratedClass(Compiler compiler) {
    Build build =
        compiler.motion(
            """
            @Easing static final String A = "ease";
            @Easing(css = Motion_A.CSS, tolerance = 1e-14) static final Motion_B B = new Motion_B();
            """);
    Curves.assertIsEase(build.load("p.Motion_B"));
  }

  @OnEachCompiler
  void whatNeverResolvesIsAnErrorAndNotZero(Compiler compiler) {
    Build build =
        compiler.motion("@Easing({Missing.X, 0, 1, 1}) static final Motion_A A = new Motion_A();");
    assertThat(build.errors().toString()).contains("2: A name in value cannot be resolved");

    assertThat(build.source("p.Motion_A")).contains("throw new AssertionError");
  }
}
