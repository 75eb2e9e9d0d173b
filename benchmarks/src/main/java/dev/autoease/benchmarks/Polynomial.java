package dev.autoease.benchmarks;

/**
 * One coordinate of a curve. A record, so that the JIT may fold its fields as it folds our
 * literals.
 */
record Polynomial(double cube, double square, double linear) {
  static Polynomial bezier(double p1, double p2) {
    return new Polynomial(3 * p1 - 3 * p2 + 1, 3 * p2 - 6 * p1, 3 * p1);
  }

  double at(double t) {
    return ((cube * t + square) * t + linear) * t;
  }

  double slope(double t) {
    return (3 * cube * t + 2 * square) * t + linear;
  }
}
