package dev.autoease.processor.javac;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Wrapped;
import java.lang.reflect.Proxy;
import java.util.List;
import javax.annotation.processing.Messager;
import org.junit.jupiter.api.Test;

/** Errors still arrive when the compiler's API fails. */
final class ReporterTest {
  private static Messager withoutPlaces(Messager messager) {
    return (Messager)
        Proxy.newProxyInstance(
            ReporterTest.class.getClassLoader(),
            new Class<?>[] {Messager.class},
            (proxy, method, arguments) -> {
              if (arguments.length > 2) {
                throw new IllegalStateException("no such place");
              }
              return method.invoke(messager, arguments);
            });
  }

  @Test
  void anErrorThatCannotBePlacedNamesItsConstant() {
    Wrapped wrapped =
        new Wrapped(
            own -> new Wrapped.Environment(own.getFiler(), withoutPlaces(own.getMessager()), own));
    List<String> errors =
        Compiler.JAVAC
            .compile(
                List.of(),
                List.of(wrapped),
                Compiler.motionSource("@Easing static final String A = \"eese\", B = \"liner\";"))
            .errors();
    assertThat(errors).hasSize(2);
    assertThat(errors.get(0)).endsWith("Did you mean ease? (Motion.A)");
    assertThat(errors.get(1)).endsWith("Did you mean linear? (Motion.B)");
  }
}
