package dev.autoease.processor.check;

import dev.autoease.processor.curve.Anchor;
import dev.autoease.processor.curve.ExactCurve;
import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.graph.Expr;
import org.apache.commons.numbers.core.DD;

/**
 * Keeps a kernel inside the curve's range without {@code Math.min}, {@code Math.max} or a branch.
 *
 * <p>A bound that the curve nears only at its own end is free: the range check takes over where y
 * is within the kernel's error of it. At any other bound, an absolute value reflects a stray result
 * back inside, which never adds to the error.
 */
public record OutputRange(double min, double max, boolean reflectsLow, boolean reflectsHigh) {
  /**
   * Where the range check takes over, y steps by the error. A greater step than this could show.
   */
  private static final double GREATEST_STEP = 1e-5;

  /** The range check takes over at up to this multiple of the kernel's error. */
  static final double OVERLAP = 1.01;

  static OutputRange of(Extent extent, double allowed) {
    boolean low = allowed > GREATEST_STEP;
    boolean high = low;
    for (Extent.Turn turn : extent.turns()) {
      low |= turn.y() < 2 * allowed;
      high |= turn.y() > 1 - 2 * allowed;
    }
    return new OutputRange(extent.min(), extent.max(), low, high);
  }

  /** Returns what a kernel computes in place of {@code y}. */
  public DD raw(DD y) {
    if (reflectsHigh) {
      return (reflectsLow ? DD.ofSum(min, span()) : DD.of(max)).subtract(y);
    }
    return reflectsLow ? y.subtract(min) : y;
  }

  /** Returns how that changes with y. */
  public double direction() {
    return reflectsHigh ? -1 : 1;
  }

  /** Returns y from what the kernel computed. */
  public Expr y(Expr raw) {
    if (!reflectsHigh) {
      String comment = "The height above the lowest value. Its absolute value keeps y in range.";
      return reflectsLow ? Expr.of(min).plus(raw.named("height", comment).reflected()) : raw;
    }
    String comment = "The way left to the highest value. Its absolute value keeps y in range.";
    Expr rest = raw.named("rest", comment).reflected();
    return reflectsLow
        ? Expr.of(min).plus(Expr.of(span()).minus(rest).reflected())
        : Expr.of(max).minus(rest);
  }

  /** Returns the greatest distance that, added to the minimum, does not round past the maximum. */
  private double span() {
    double span = max - min;
    while (min + span > max) {
      span = Math.nextDown(span);
    }
    return span;
  }

  /** Returns the kernel with the inputs for which it stays in range. */
  GuardedKernel guard(ExactCurve curve, Kernel kernel) {
    if (kernel.error() == 0) {
      return new GuardedKernel(kernel, 0, 1);
    }
    Anchor start = curve.regions().get(0).anchor();
    Anchor finish = curve.regions().get(curve.regions().size() - 1).anchor();
    DD low = reflectsLow ? DD.ZERO : clearOf(start, 0.5, kernel.error());
    DD high = reflectsHigh ? DD.ONE : clearOf(finish, -0.5, kernel.error());
    return new GuardedKernel(
        kernel,
        low.lo() < 0 ? Math.nextDown(low.hi()) : low.hi(),
        high.lo() > 0 ? Math.nextUp(high.hi()) : high.hi());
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
