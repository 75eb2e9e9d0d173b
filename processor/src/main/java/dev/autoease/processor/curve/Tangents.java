package dev.autoease.processor.curve;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * A piece's slope at the three places where x'(t) can vanish: its ends, and where it is flattest.
 */
public record Tangents(Limit start, Limit middle, Limit end) {
  /** A limit of dy/dx. A slope can overflow a double without being vertical. */
  public record Limit(double x, double slope, boolean vertical) {
    /** Returns the slope to extrapolate along. Browsers go on level from a vertical tangent. */
    public double beyond() {
      return vertical ? 0 : Math.max(-Double.MAX_VALUE, Math.min(slope, Double.MAX_VALUE));
    }
  }

  static Tangents straight(Piece piece, double slope) {
    Limit start = new Limit(piece.startX(), slope, false);
    return new Tangents(start, start, new Limit(piece.endX(), slope, false));
  }

  static Tangents of(CubicPiece piece) {
    Cubic x = piece.x();
    Cubic y = piece.y();
    boolean flatInside = x.isFlattestInside();
    BigDecimal top = flatInside ? x.square().negate() : BigDecimal.ONE;
    BigDecimal bottom = flatInside ? BigDecimals.times(3, x.cube()) : BigDecimal.valueOf(2);
    double middle =
        piece.startX() + BigDecimals.quotient(x.magnified(bottom).at(top), bottom.pow(3));
    return new Tangents(
        limit(piece.startX(), x, y),
        limit(middle, x.magnified(bottom).about(top), y.magnified(bottom).about(top)),
        limit(piece.endX(), x.reversed(), y.reversed()));
  }

  /** The lowest power of t that either coordinate has decides the limit as t falls to 0. */
  private static Limit limit(double at, Cubic x, Cubic y) {
    if (x.linear().signum() != 0 || y.linear().signum() != 0) {
      return ratio(at, y.linear(), x.linear());
    }
    if (x.square().signum() != 0 || y.square().signum() != 0) {
      return ratio(at, y.square(), x.square());
    }
    return ratio(at, y.cube(), x.cube());
  }

  private static Limit ratio(double at, BigDecimal rise, BigDecimal run) {
    return run.signum() == 0
        ? new Limit(at, rise.signum() * Double.POSITIVE_INFINITY, true)
        : new Limit(at, BigDecimals.quotient(rise, run), false);
  }

  /** Returns each x at which the tangent is vertical. */
  public List<Double> verticals() {
    return Stream.of(start, middle, end).filter(Limit::vertical).map(Limit::x).toList();
  }
}
