package dev.autoease.processor.solve;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.kernel.GuardedKernel;
import dev.autoease.processor.solve.kernel.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A kernel's guard as arithmetic, which gives the same bits without a branch.
 *
 * <p>The input is clamped to the guard's two limits. There the kernel misses 0 or 1 by a little,
 * the excess, which is known in advance and is taken off. {@code d + |d|} finds the limit: with d
 * measured from the next number inside, it is exactly 0 at every other input. Selecting with {@code
 * Math.min} and {@code Math.max} instead is slower, since each takes five vector instructions under
 * AVX2.
 *
 * @param ends the limits at which the kernel needs correcting
 */
public record BranchFreeEnds(Precision type, double low, double high, List<End> ends) {
  /** A subtraction, an absolute value, a sum, a product, and the sum that uses it. */
  private static final int OPERATIONS_FOR_AN_END = 5;

  /**
   * One limit, and what the kernel is off by there.
   *
   * @param inside the next number after the limit, on the kernel's side
   */
  public record End(double limit, double inside, double excess) {
    public boolean isLower() {
      return inside > limit;
    }

    /** Returns what scales twice the distance from {@code inside} to the excess. */
    public double factor() {
      return Math.abs(excess / (2 * (inside - limit)));
    }

    private double takenOff(Precision type) {
      return type.round(type.round(factor()) * Math.copySign(2 * (inside - limit), excess));
    }
  }

  /** Returns nothing if the corrections, in numbers of that type, do not give exactly 0 and 1. */
  public static Optional<BranchFreeEnds> of(GuardedKernel guarded, Precision type) {
    RangeClamp clamp = RangeClamp.of(guarded.range(), type);
    double low = type.floor(guarded.low());
    double high = type.ceiling(guarded.high());
    List<End> ends = new ArrayList<>();
    for (double wanted : List.of(0.0, 1.0)) {
      double limit = wanted == 0 ? low : high;
      double y = type.round(guarded.kernel().program().run(limit, Program.NO_ROW));
      if (Double.compare(clamp.apply(y), wanted) != 0) {
        double inside =
            wanted == 0 ? type.ceiling(Math.nextUp(low)) : type.floor(Math.nextDown(high));
        End end = new End(limit, inside, y - wanted);
        double corrected = type.round(y - end.takenOff(type));
        if (!Double.isFinite(corrected) || Double.compare(clamp.apply(corrected), wanted) != 0) {
          return Optional.empty();
        }
        ends.add(end);
      }
    }
    return Optional.of(new BranchFreeEnds(type, low, high, List.copyOf(ends)));
  }

  public int operations() {
    return OPERATIONS_FOR_AN_END * ends.size();
  }
}
