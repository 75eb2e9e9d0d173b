package dev.autoease.processor.curve;

import static dev.autoease.processor.text.Decimals.shortest;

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
    return Cubic.bezier(x1, x2);
  }

  public Cubic y() {
    return Cubic.bezier(y1, y2);
  }
}
