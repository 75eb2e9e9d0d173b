package dev.autoease.processor.curve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A curve's slope at the three places where x'(t) can vanish: t = 0, ½ and 1. */
public record Tangents(Limit start, Limit middle, Limit end) {
  /** A limit of dy/dx. A slope can overflow a double without being vertical. */
  public record Limit(double slope, boolean vertical) {
    /** Returns the slope to extrapolate along. Browsers go on level from a vertical tangent. */
    public double beyond() {
      return vertical ? 0 : Math.max(-Double.MAX_VALUE, Math.min(slope, Double.MAX_VALUE));
    }
  }

  public static Tangents of(Curve curve) {
    Cubic x = curve.x();
    Cubic y = curve.y();
    BigDecimal half = new BigDecimal("0.5");
    return new Tangents(
        limit(x, y), limit(x.about(half), y.about(half)), limit(x.reversed(), y.reversed()));
  }

  /** The lowest power of t that either coordinate has decides the limit as t falls to 0. */
  private static Limit limit(Cubic x, Cubic y) {
    if (x.linear().signum() != 0 || y.linear().signum() != 0) {
      return ratio(y.linear(), x.linear());
    }
    if (x.square().signum() != 0 || y.square().signum() != 0) {
      return ratio(y.square(), x.square());
    }
    return ratio(y.cube(), x.cube());
  }

  private static Limit ratio(BigDecimal rise, BigDecimal run) {
    return run.signum() == 0
        ? new Limit(rise.signum() * Double.POSITIVE_INFINITY, true)
        : new Limit(Exact.quotient(rise, run), false);
  }

  /** Returns each x at which the tangent is vertical. */
  public List<Double> verticals() {
    List<Double> verticals = new ArrayList<>();
    if (start.vertical()) {
      verticals.add(0.0);
    }
    if (middle.vertical()) {
      verticals.add(0.5);
    }
    if (end.vertical()) {
      verticals.add(1.0);
    }
    return verticals;
  }
}
