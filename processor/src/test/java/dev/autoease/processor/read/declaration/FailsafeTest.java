package dev.autoease.processor.read.declaration;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A bug report can be acted on. */
final class FailsafeTest {
  private static String reportOf(Supplier<String> work) {
    return Failsafe.get("FADE", work, Problem::text);
  }

  private static String deepInTheJdk(int layers) {
    return layers == 0
        ? List.<String>of().iterator().next()
        : List.of(1).stream().map(one -> deepInTheJdk(layers - one)).findFirst().orElseThrow();
  }

  @Test
  void itHasTheRootCauseAndWhereItWasThrown() {
    String report =
        reportOf(
            () -> {
              try {
                return deepInTheJdk(50);
              } catch (RuntimeException e) {
                throw new IllegalStateException("outer", e);
              }
            });
    assertThat(report).contains("IllegalStateException: outer");
    assertThat(report).containsMatch("NoSuchElementException at java.base/java.util.");
    assertThat(report).contains("FailsafeTest.deepInTheJdk(FailsafeTest.java:");
    assertThat(report.length()).isLessThan(3000);
  }

  @Test
  void anExceptionThatCannotDescribeItselfIsStillReported() {
    class Mute extends RuntimeException {
      private static final long serialVersionUID = 1;

      @Override
      public String getMessage() {
        throw new UnsupportedOperationException();
      }
    }
    assertThat(
            reportOf(
                () -> {
                  throw new Mute();
                }))
        .containsMatch("failed on FADE: .*Mute at .*FailsafeTest");
  }
}
