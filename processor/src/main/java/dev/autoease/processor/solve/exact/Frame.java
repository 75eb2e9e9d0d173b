package dev.autoease.processor.solve.exact;

import dev.autoease.processor.curve.Piece;

/**
 * Stretches a narrow piece, whose coefficients would otherwise overflow. Its kernel takes {@code (x
 * − origin) · gain} in place of x. Neither step rounds, so the distance to each end of the piece
 * keeps every digit.
 */
public record Frame(double origin, double gain) {
  private static final double NARROW = 1.0 / 16;

  static Frame of(Piece piece) {
    double width = piece.endX() - piece.startX();
    if (width >= NARROW) {
      return new Frame(0, 1);
    }
    // The difference of two doubles within a factor of 2 is exact.
    return new Frame(
        piece.endX() <= 2 * piece.startX() ? piece.startX() : 0,
        Math.scalb(0.5, -Math.getExponent(width)));
  }

  public double local(double x) {
    return (x - origin) * gain;
  }
}
