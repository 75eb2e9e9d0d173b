package dev.autoease.benchmarks;

import java.util.function.DoubleUnaryOperator;

/**
 * Our own rendering of Dmitry Baranovskiy's formula with {@code Math} calls. Everything that
 * depends on the curve alone is worked out in advance, the φ branch too.
 */
record Article(
    Polynomial yOf,
    double qAtZero,
    double qSlope,
    double w,
    double r,
    double delta,
    double turn,
    double sense)
    implements DoubleUnaryOperator {

  static Article of(Curve curve) {
    double alpha = 3 * (3 * curve.x1 - 3 * curve.x2 + 1);
    double beta = 6 * (curve.x2 - 2 * curve.x1);
    double gamma = 3 * curve.x1;
    double delta = beta / (2 * alpha);
    double p = gamma / alpha - delta * delta;
    return new Article(
        Polynomial.bezier(curve.y1, curve.y2),
        1.5 * delta * gamma / alpha - delta * delta * delta,
        1.5 / alpha,
        p * p * p,
        Math.sqrt(Math.abs(p)),
        delta,
        alpha < 0 || delta < 0 ? 2 * Math.PI : 0,
        alpha < 0 ? -1 : 1);
  }

  @Override
  public double applyAsDouble(double x) {
    if (!(x > 0 && x < 1)) {
      return Math.min(Math.max(x, 0), 1);
    }
    double q = qAtZero + qSlope * x;
    double s = q * q + w;
    if (s > 0) {
      double root = Math.sqrt(s);
      return yOf.at(Math.cbrt(q + root) + Math.cbrt(q - root) - delta);
    }

    double psi = s == 0 && q == 0 ? 0 : Math.PI / 2 - Math.atan(q / Math.sqrt(-s));
    return yOf.at(2 * r * Math.cos((turn + sense * psi) / 3) - delta);
  }
}
