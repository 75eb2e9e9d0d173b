package dev.autoease.processor.testing;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** What a curve should give, worked out with nothing of the processor. */
public interface Oracle {
  /** Returns the annotation's member that declares the curve. */
  String member();

  double scale();

  /** Returns the value at an x from 0 to 1. */
  double y(double x);

  /** Returns the value for the float overload, which only a staircase decides otherwise. */
  default double yOfFloat(float x) {
    return y(x);
  }

  /** Returns the extrapolated value at a finite x outside [0, 1], or NaN if its slope overflows. */
  double beyond(double x);

  /** Returns dy/dx strictly between 0 and 1, or NaN at a joint or a vertical tangent. */
  double slope(double x);

  boolean isMonotonic();

  /** Returns the inverse function, if the curve keeps rising. */
  Optional<DoubleUnaryOperator> inverse();

  /** Returns the inputs near which a kernel is likeliest to go wrong, such as joints. */
  DoubleStream landmarks();
}
