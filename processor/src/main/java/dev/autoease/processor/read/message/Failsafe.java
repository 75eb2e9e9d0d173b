package dev.autoease.processor.read.message;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Turns a fault of ours, or of a compiler's API, into a problem that asks for a bug report. */
public final class Failsafe {
  private Failsafe() {}

  /**
   * Returns what {@code work} gives, or else what {@code fallback} makes of the problem with {@code
   * subject}.
   */
  public static <T> T get(String subject, Supplier<T> work, Function<Problem, T> fallback) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      throw e;
    } catch (Throwable e) {
      // Kotlin code throws checked exceptions unannounced, and an Error for what it lacks.
      return fallback.apply(Problem.of(Message.INTERNAL, subject, e));
    }
  }

  public static void run(String subject, Runnable work, Consumer<Problem> report) {
    get(
            subject,
            () -> {
              work.run();
              return Optional.<Problem>empty();
            },
            Optional::of)
        .ifPresent(report);
  }
}
