package dev.autoease.processor.read.declaration;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Turns a fault of ours, or of a compiler's API, into a problem that asks for a bug report. */
public final class Failsafe {
  private static final String OUR_PACKAGE = "dev.autoease.";
  private static final int TOP_FRAMES = 4;
  private static final int OUR_FRAMES = 6;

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
      return fallback.apply(Problem.of(Message.INTERNAL, subject, describe(e)));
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

  /** Returns the exception, its root cause, the frames where that arose and the next of ours. */
  private static String describe(Throwable thrown) {
    List<Throwable> chain = ExceptionUtils.getThrowableList(thrown);
    Throwable root = chain.get(chain.size() - 1);
    List<StackTraceElement> frames = List.of(root.getStackTrace());
    return name(thrown)
        + (chain.size() > 1 ? ", caused by " + name(root) : "")
        + Stream.concat(
                frames.stream().limit(TOP_FRAMES),
                frames.stream()
                    .skip(TOP_FRAMES)
                    .filter(frame -> frame.getClassName().startsWith(OUR_PACKAGE))
                    .limit(OUR_FRAMES))
            .map(frame -> " at " + frame)
            .collect(joining());
  }

  /** A compiler's exception may work out its message late, and fail at that. */
  private static String name(Throwable thrown) {
    try {
      return thrown.toString();
    } catch (RuntimeException e) {
      return thrown.getClass().getName();
    }
  }
}
