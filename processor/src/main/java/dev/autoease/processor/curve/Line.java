package dev.autoease.processor.curve;

/** A straight piece. Its slope is kept, since an end that was cut off at 0 or 1 is rounded. */
public record Line(double startX, double startY, double endX, double endY, double slope)
    implements Piece {
  public static Line between(double startX, double startY, double endX, double endY) {
    return new Line(startX, startY, endX, endY, (endY - startY) / (endX - startX));
  }

  @Override
  public double startSlope() {
    return slope;
  }

  @Override
  public double endSlope() {
    return slope;
  }

  @Override
  public Line inverse() {
    return between(startY, startX, endY, endX);
  }

  public double y(double x) {
    return startY + slope * (x - startX);
  }
}
