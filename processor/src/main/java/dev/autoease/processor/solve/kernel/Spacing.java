package dev.autoease.processor.solve.kernel;

import java.util.function.DoubleUnaryOperator;

/**
 * A scale on which Chebyshev points make good nodes. For a rational function that is the logarithm
 * of the distance to the nearest singularity.
 */
public record Spacing(DoubleUnaryOperator warp, DoubleUnaryOperator unwarp) {
  public static final Spacing EVEN = new Spacing(v -> v, w -> w);

  /**
   * A singularity further away than this is moved to this distance. It no longer affects the nodes,
   * and the logarithm of a huge distance would lose their digits.
   */
  private static final double FAR = 1e3;

  public static Spacing beside(double singularity) {
    return singularity > 0 ? below(Math.min(singularity, FAR)) : above(Math.max(singularity, -FAR));
  }

  private static Spacing above(double point) {
    return new Spacing(v -> StrictMath.log(v - point), w -> StrictMath.exp(w) + point);
  }

  private static Spacing below(double point) {
    return new Spacing(v -> StrictMath.log(point - v), w -> point - StrictMath.exp(w));
  }

  public static Spacing between(double lowSingularity, double highSingularity) {
    double low = Math.max(lowSingularity, -FAR);
    double high = Math.min(highSingularity, FAR);
    return new Spacing(
        v -> StrictMath.log((v - low) / (high - v)),
        w -> low + (high - low) / (1 + StrictMath.exp(-w)));
  }

  /** For a pair of singularities at {@code real ± imaginary·i}. */
  public static Spacing around(double real, double imaginary) {
    if (Math.abs(real) > FAR || imaginary > FAR) {
      return EVEN;
    }
    return new Spacing(
        v -> asinh((v - real) / imaginary), w -> real + imaginary * StrictMath.sinh(w));
  }

  private static double asinh(double z) {
    return Math.copySign(StrictMath.log(Math.abs(z) + Math.sqrt(z * z + 1)), z);
  }

  /** Returns Chebyshev nodes, stretched to take in both ends so that a fit has no jump there. */
  public double[] nodes(double low, double high, int count) {
    return cosines(low, high, count, Math.PI / (2 * count));
  }

  /** Returns points among which every swing of the error between {@code nodes} has several. */
  public double[] probes(double low, double high, int nodes) {
    return cosines(low, high, 5 * nodes + 2, 0);
  }

  private double[] cosines(double low, double high, int count, double firstAngle) {
    double from = warp.applyAsDouble(low);
    double to = warp.applyAsDouble(high);
    double stretch = 1 / StrictMath.cos(firstAngle);
    double[] points = new double[count];
    for (int i = 1; i < count - 1; i++) {
      double angle = firstAngle + i * (Math.PI - 2 * firstAngle) / (count - 1);
      double point =
          unwarp.applyAsDouble(from + (to - from) * (1 - stretch * StrictMath.cos(angle)) / 2);
      points[i] = Double.isNaN(point) ? low : Math.max(low, Math.min(point, high));
    }
    points[0] = low;
    points[count - 1] = high;
    return points;
  }
}
