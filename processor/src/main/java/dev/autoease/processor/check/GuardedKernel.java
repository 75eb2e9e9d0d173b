package dev.autoease.processor.check;

/**
 * A kernel and its range check. It runs for inputs strictly between {@code low} and {@code high}.
 * From there out to 0 and 1 the curve is within the kernel's error of its end.
 */
public record GuardedKernel(Kernel kernel, double low, double high, OutputRange range) {
  public boolean takesAllInputs() {
    return low == 0 && high == 1;
  }

  /** Returns the bound on the absolute error from 0 to 1. */
  public double error() {
    return kernel.error() * OutputRange.OVERLAP;
  }
}
