package dev.autoease.processor.solve.kernel;

import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.curve.Turn;
import dev.autoease.processor.solve.exact.Anchor;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.exact.Span;
import org.apache.commons.numbers.core.DD;

/**
 * How a kernel is kept inside the curve's range.
 *
 * <p>A bound that the curve nears only at its own end is free: the guard takes over where y is
 * within the kernel's error of it. At any other bound the result is clamped, which never adds to
 * the error and never makes it fall.
 */
public record OutputRange(double min, double max, boolean clampsLow, boolean clampsHigh) {
  public static final OutputRange UNBOUNDED =
      new OutputRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false, false);

  /**
   * Where the guard takes over from the kernel, y jumps by about the error. A jump greater than
   * this could be seen, so the result is clamped instead.
   */
  static final double GREATEST_STEP = 1e-5;

  /** The guard takes over at up to this multiple of the kernel's error. */
  static final double OVERLAP = 1.01;

  /** C2 inlines a hot method of up to 325 bytes. The guard and casts take the rest. */
  private static final int KERNEL_BYTES = 286;

  private static final int CLAMP_BYTES = 18;

  /**
   * A piece that rises by less than this many times the allowed error is clamped. The guard alone
   * would not do, since such a piece may still be within the error of its start at its middle.
   */
  private static final double LEAST_RISE = 64;

  static OutputRange of(ExactCubic curve, double allowed) {
    Extent extent = curve.extent();
    boolean low =
        allowed > GREATEST_STEP
            || Math.abs(curve.piece().endY() - curve.piece().startY()) < LEAST_RISE * allowed;
    boolean high = low;
    for (Turn turn : extent.turns()) {
      low |= turn.y() <= extent.min() + 2 * allowed;
      high |= turn.y() >= extent.max() - 2 * allowed;
    }
    return new OutputRange(extent.min(), extent.max(), low, high);
  }

  public boolean clamps() {
    return clampsLow || clampsHigh;
  }

  /** Returns the bytecode that is left for a kernel. */
  public int mostBytes() {
    return KERNEL_BYTES - (clampsLow ? CLAMP_BYTES : 0) - (clampsHigh ? CLAMP_BYTES : 0);
  }

  /** Returns the kernel with the inputs for which it stays in range. */
  GuardedKernel guard(ExactCubic curve, Kernel kernel) {
    Span span = curve.span();
    if (kernel.error() == 0) {
      OutputRange unclamped = new OutputRange(min, max, false, false);
      return new GuardedKernel(kernel, span.from(), span.to(), unclamped, null);
    }
    Anchor start = curve.regions().get(0).anchor();
    Anchor finish = curve.regions().get(curve.regions().size() - 1).anchor();
    boolean rises = curve.piece().endY() > curve.piece().startY();
    DD low =
        (rises ? clampsLow : clampsHigh) ? DD.of(span.from()) : clearOf(start, 0.5, kernel.error());
    DD high =
        (rises ? clampsHigh : clampsLow) ? DD.of(span.to()) : clearOf(finish, -0.5, kernel.error());
    double below = low.lo() < 0 ? Math.nextDown(low.hi()) : low.hi();
    double above = high.lo() > 0 ? Math.nextUp(high.hi()) : high.hi();
    return new GuardedKernel(kernel, below, above, this, null);
  }

  /** Returns the x at which y is just over {@code error} from its value at an end. */
  private static DD clearOf(Anchor end, double middle, double error) {
    double near = middle * 1e-60;
    double far = middle;
    while (far / near > 1.001) {
      double u = Math.copySign(Math.sqrt(near * far), middle);
      if (Math.abs(end.y().change(DD.of(u)).hi()) > error) {
        far = u;
      } else {
        near = u;
      }
    }
    return end.x().at(DD.of(far));
  }
}
