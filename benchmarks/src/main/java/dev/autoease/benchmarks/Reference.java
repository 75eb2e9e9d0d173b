package dev.autoease.benchmarks;

import java.math.BigDecimal;

/** A curve's value by bisection in exact arithmetic, to measure errors against. */
final class Reference {
  private static final BigDecimal THREE = BigDecimal.valueOf(3);

  private Reference() {}

  static double y(Curve curve, double x) {
    BigDecimal target = new BigDecimal(x);
    BigDecimal t = BigDecimal.ZERO;
    for (double step = 0.5; step > 0x1p-60; step /= 2) {
      BigDecimal further = t.add(new BigDecimal(step));
      if (bezier(curve.x1, curve.x2, further).compareTo(target) <= 0) {
        t = further;
      }
    }
    return x == 1 ? 1 : bezier(curve.y1, curve.y2, t).doubleValue();
  }

  private static BigDecimal bezier(double p1, double p2, BigDecimal t) {
    BigDecimal rest = BigDecimal.ONE.subtract(t);
    BigDecimal handles = new BigDecimal(p1).multiply(rest).add(new BigDecimal(p2).multiply(t));
    return THREE.multiply(rest).multiply(handles).add(t.multiply(t)).multiply(t);
  }
}
