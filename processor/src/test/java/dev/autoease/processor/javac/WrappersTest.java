package dev.autoease.processor.javac;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.Wrapped;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.annotation.processing.ProcessingEnvironment;
import org.gradle.UnknownFiler;
import org.junit.jupiter.api.Test;

/** The processor under tools that wrap javac's environment. */
final class WrappersTest {
  private static List<String> warningsUnder(UnaryOperator<ProcessingEnvironment> wrap) {
    Build build =
        Compiler.JAVAC.compile(
            List.of(),
            List.of(new Wrapped(wrap)),
            Compiler.motionSource(
                """
                @Easing(css = "ease-in") static final DoubleUnaryOperator ENTER = new Motion_Enter();
                @Easing(css = "ease") static final DoubleUnaryOperator EXIT = new Motion_Enter();
                """));
    Curves.assertIsEase(build.load("p.Motion_Exit"));
    return build.warnings();
  }

  /** The shape of IntelliJ's wrapper. */
  private static ProcessingEnvironment proxy(Object delegate) {
    return (ProcessingEnvironment)
        Proxy.newProxyInstance(
            WrappersTest.class.getClassLoader(),
            new Class<?>[] {ProcessingEnvironment.class},
            (proxy, method, arguments) ->
                method.invoke(
                    delegate instanceof Supplier<?> hidden ? hidden.get() : delegate, arguments));
  }

  @Test
  void aFieldAProxyAndBothTogetherAreOpened() {
    for (UnaryOperator<ProcessingEnvironment> wrap :
        List.<UnaryOperator<ProcessingEnvironment>>of(
            Wrapped.Environment::new,
            WrappersTest::proxy,
            own -> proxy(new Wrapped.Environment(own)))) {
      assertThat(warningsUnder(wrap).toString()).contains("3: EXIT uses Motion_Enter");
    }
  }

  @Test
  void aWrapperThatCannotBeOpenedOnlyLosesTheWarning() {
    assertThat(warningsUnder(own -> proxy((Supplier<?>) new AtomicReference<>(own)::get)))
        .isEmpty();
  }

  @Test
  void anUnknownGradleIsGivenNoOriginsSoThatItCompilesEverything() {
    List<Integer> originCounts = new ArrayList<>();
    warningsUnder(
        own ->
            new Wrapped.Environment(
                new UnknownFiler(own.getFiler(), originCounts), own.getMessager(), own));
    assertThat(originCounts).containsExactly(0, 0);
  }
}
