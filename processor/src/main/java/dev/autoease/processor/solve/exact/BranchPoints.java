package dev.autoease.processor.solve.exact;

import static dev.autoease.processor.curve.BigDecimals.WIDE;
import static dev.autoease.processor.curve.BigDecimals.times;

import dev.autoease.processor.curve.BigDecimals;
import dev.autoease.processor.curve.Cubic;
import java.math.BigDecimal;
import org.apache.commons.numbers.core.DD;

/**
 * The two x at which s(x) = 0, where t(x) stops being smooth. They are real or complex.
 *
 * @param real whether they lie on the real axis, and not the imaginary one
 * @param spread their distance from the inflection's x, to either side
 * @param startGap how far before the start the root in use meets another, or infinity if it never
 *     does
 * @param endGap the same past the end
 */
public record BranchPoints(boolean real, DD spread, double startGap, double endGap) {
  static BranchPoints of(Cubic x, Anchor inflection) {
    DD p = inflection.x().linear().divide(inflection.x().cube().multiply(3.0)).abs();
    DD spread = p.multiply(p.sqrt()).multiply(inflection.x().cube().abs().multiply(2.0));
    BigDecimal discriminant = x.discriminant();
    if (discriminant.signum() < 0) {
      return new BranchPoints(false, spread, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    BigDecimal root = BigDecimals.sqrt(discriminant);
    return new BranchPoints(true, spread, gapBelow(x, root), gapBelow(x.reversed(), root));
  }

  private static double gapBelow(Cubic x, BigDecimal root) {
    if (x.linear().signum() == 0) {
      return 0;
    }
    // Each spelling of the derivative's nearest zero is the one that does not cancel.
    BigDecimal t;
    if (x.square().signum() > 0) {
      t = x.linear().negate().divide(x.square().add(root), WIDE);
    } else if (x.cube().signum() < 0) {
      t = root.subtract(x.square()).divide(times(3, x.cube()), WIDE);
    } else {
      return Double.POSITIVE_INFINITY;
    }
    return BigDecimals.quotient(x.at(t).negate(), BigDecimal.ONE);
  }

  /** Whether the root in use is the middle one of three, with a branch point on either side. */
  public boolean onBothSides() {
    return Double.isFinite(startGap) && Double.isFinite(endGap);
  }
}
