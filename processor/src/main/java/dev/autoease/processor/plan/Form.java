package dev.autoease.processor.plan;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A family of closed forms that get more exact, and slower, with their degree. */
interface Form {
  /** C2 inlines a hot method of up to 325 bytes; the range check and casts take the rest. */
  int MOST_BYTES = 282;

  /**
   * The outcome of trying one degree.
   *
   * @param kernel present if it passed the check
   * @param excess if not, its error over the allowed one, where that is known
   */
  record Trial(@Nullable ClosedForm kernel, double excess) {
    static Trial passed(ClosedForm kernel) {
      return new Trial(kernel, 1);
    }

    static Trial failed(double excess) {
      return new Trial(null, excess);
    }
  }

  /** Returns the cost at a degree from 1 up, or nothing if the form does not go that far. */
  OptionalDouble cost(int degree);

  Trial tryDegree(int degree);
}
