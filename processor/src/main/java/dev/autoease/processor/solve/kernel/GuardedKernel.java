package dev.autoease.processor.solve.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A kernel and its guard. It runs for inputs strictly between {@code low} and {@code high}. From
 * there out to each end the curve is within the kernel's error of its value there.
 */
public record GuardedKernel(
    Kernel kernel,
    double low,
    double high,
    OutputRange range,
    @Nullable Sliver<GuardedKernel> sliver) {

  public GuardedKernel with(Sliver<GuardedKernel> newSliver) {
    return new GuardedKernel(kernel, low, high, range, newSliver);
  }

  /** Returns it with a guard that takes over below {@code least}, if it does not already. */
  GuardedKernel startingAt(double least) {
    return new GuardedKernel(kernel, Math.max(low, least), high, range, sliver);
  }

  public boolean takesAllInputs() {
    return kernel.error() == 0 || (range.clampsLow() && range.clampsHigh());
  }

  /** Returns the bound on the absolute error from end to end. */
  public double error() {
    return Math.max(
        kernel.error() * OutputRange.OVERLAP, sliver == null ? 0 : sliver.fallback().error());
  }
}
