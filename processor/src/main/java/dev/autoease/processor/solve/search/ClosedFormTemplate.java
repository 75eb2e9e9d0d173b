package dev.autoease.processor.solve.search;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One shape of closed form whose degree is still to be chosen. A higher degree is more exact and
 * slower. {@link DegreeSearch} looks for the cheapest that passes the check.
 */
interface ClosedFormTemplate {
  /** Returns the cost at a degree from 1 up, or nothing if the form does not go that far. */
  OptionalDouble cost(int degree);

  /** Returns the kernel of that degree, if it passes the check. */
  Optional<ClosedForm> tryDegree(int degree);
}
