package dev.autoease.processor.solve.closedform;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One shape of closed form whose degree is still to be chosen. A higher degree is more exact and
 * slower. {@link DegreeSearch} looks for the cheapest that passes the check.
 */
public interface ClosedFormTemplate {

  /**
   * The outcome of trying one degree.
   *
   * @param kernel present if it passed the check
   * @param excess its error over the allowed one, or NaN if that says nothing of other degrees
   * @param shaky whether rounding, which no degree cures, had a part in the failure
   */
  record Trial(@Nullable ClosedForm kernel, double excess, boolean shaky) {
    static final Trial FAILED = new Trial(null, Double.NaN, false);

    static Trial passed(ClosedForm kernel) {
      return new Trial(kernel, Double.NaN, false);
    }
  }

  /** Returns the cost at a degree from 1 up, or nothing if the form does not go that far. */
  OptionalDouble cost(int degree);

  Trial tryDegree(int degree);

  /** Returns dearer arrangements of the same fit that round less. */
  default List<ClosedFormTemplate> steadier() {
    return List.of();
  }
}
