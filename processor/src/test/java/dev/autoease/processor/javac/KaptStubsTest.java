package dev.autoease.processor.javac;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Java in the shape of kapt's stubs, where a property is a private field and a getter. */
final class KaptStubsTest {
  @Test
  void aClassIsAsVisibleAsItsProperty() {
    Build build =
        Compiler.JAVAC.compile(
            """
        import dev.autoease.Easing;
        import java.util.function.DoubleUnaryOperator;
        @kotlin.Metadata public final class Stub {
          @Easing(css = "ease") private static final DoubleUnaryOperator open = null;
          @Easing(css = "ease") private static final DoubleUnaryOperator INTERNAL = null;
          @Easing(css = "ease") private static final DoubleUnaryOperator shared = null;
          @Easing(css = "ease") private static final DoubleUnaryOperator secret = null;
          public static final Companion Companion = null;
          public DoubleUnaryOperator getOpen() { return null; }
          public DoubleUnaryOperator getINTERNAL$app() { return null; }
          public static void getSecret$annotations() {}
          public static final class Companion { public DoubleUnaryOperator getShared() { return null; } }
          public static final class Bean {
            @Easing(css = "ease") private static final DoubleUnaryOperator a = null;
            public DoubleUnaryOperator getA() { return null; }
          }
        }
        """);
    assertThat(
            Stream.of("Open", "Internal", "Shared", "Secret", "Bean_A")
                .filter(name -> build.source("Stub_" + name).contains("public final class")))
        .containsExactly("Open", "Internal", "Shared");
  }
}
