package dev.autoease.processor.curve;

import static dev.autoease.processor.text.Decimals.shortest;

import java.util.List;

/** A cubic Bézier curve from (0, 0) to (1, 1) whose x never falls. */
public record Curve(double x1, double y1, double x2, double y2) {
  /** Returns what a tolerance is a share of. */
  public double scale() {
    return Math.max(1, Math.max(Math.abs(y1), Math.abs(y2)));
  }

  public boolean isIdentity() {
    return x1 == y1 && x2 == y2;
  }

  /** Returns the curve of the inverse function. This one must be monotonic. */
  public Curve inverse() {
    return new Curve(y1, x1, y2, x2);
  }

  public String css() {
    return "cubic-bezier("
        + String.join(", ", shortest(x1), shortest(y1), shortest(x2), shortest(y2))
        + ")";
  }

  public Cubic x() {
    return piece().x();
  }

  public Cubic y() {
    return piece().y();
  }

  public CubicPiece piece() {
    return new CubicPiece(List.of(0.0, x1, x2, 1.0), List.of(0.0, y1, y2, 1.0));
  }
}
