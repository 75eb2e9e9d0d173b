package dev.autoease.benchmarks;

import java.util.function.DoubleUnaryOperator;

/** Our own baseline, after the way browsers do it: Newton from t = x, then bisection, to 1e-7. */
record Newton(Polynomial xOf, Polynomial yOf) implements DoubleUnaryOperator {
  private static final double EPSILON = 1e-7;
  private static final int STEPS = 8;

  Newton(Curve curve) {
    this(Polynomial.bezier(curve.x1, curve.x2), Polynomial.bezier(curve.y1, curve.y2));
  }

  @Override
  public double applyAsDouble(double x) {
    return x > 0 && x < 1 ? yOf.at(solve(x)) : Math.min(Math.max(x, 0), 1);
  }

  double slope(double x) {
    if (!(x > 0 && x < 1)) {
      return 0;
    }
    double t = solve(x);
    return yOf.slope(t) / xOf.slope(t);
  }

  Newton inverse() {
    return new Newton(yOf, xOf);
  }

  private double solve(double x) {
    double t = x;
    for (int step = 0; step < STEPS; step++) {
      double miss = xOf.at(t) - x;
      if (Math.abs(miss) < EPSILON) {
        return t;
      }
      double slope = xOf.slope(t);
      if (Math.abs(slope) < 1e-6) {
        break;
      }
      t -= miss / slope;
    }
    return bisect(x);
  }

  private double bisect(double x) {
    double low = 0;
    double high = 1;
    double t = x;
    for (double miss = xOf.at(t) - x; Math.abs(miss) >= EPSILON; miss = xOf.at(t) - x) {
      if (miss < 0) {
        low = t;
      } else {
        high = t;
      }
      t = (low + high) / 2;
    }
    return t;
  }
}
