package dev.autoease.processor.plan;

import dev.autoease.processor.curve.Extent;
import org.apache.commons.numbers.core.DD;

/**
 * Keeps a kernel inside the curve's range by construction. The kernel computes how far y is below
 * the top, and two absolute values reflect a stray result back inside. That never adds to the
 * error, has no branch, and costs a fraction of {@code Math.min} and {@code Math.max}.
 *
 * @param span the greatest distance that, added to {@code min}, does not round to above the maximum
 */
record Bounds(double min, double span) {
  static Bounds of(Extent extent) {
    double span = extent.max() - extent.min();
    while (extent.min() + span > extent.max()) {
      span = Math.nextDown(span);
    }
    return new Bounds(extent.min(), span);
  }

  /** Returns how far {@code y} is below the top. */
  DD rest(DD y) {
    return DD.ofSum(min, span).subtract(y);
  }

  /** Returns y from how far it is below the top. */
  Expr fromRest(Expr rest) {
    Expr named = rest.named("rest", "What is left of the way to the top of the range.");
    return Expr.of(min).plus(Expr.of(span).minus(named.abs()).abs());
  }
}
