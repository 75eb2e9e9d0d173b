package dev.autoease.processor.curve;

import java.util.List;

/**
 * A straight piece.
 *
 * @param chord the declared points that it runs through. They differ from its ends where it was cut
 *     off at 0 or 1, and the y of such an end is rounded.
 */
public record Line(double startX, double startY, double endX, double endY, Chord chord)
    implements Piece {
  public static Line between(double startX, double startY, double endX, double endY) {
    return new Line(startX, startY, endX, endY, new Chord(startX, startY, endX, endY));
  }

  @Override
  public List<Double> xs() {
    return List.of(startX, endX);
  }

  @Override
  public List<Double> ys() {
    return List.of(startY, endY);
  }

  @Override
  public Tangents tangents() {
    return Tangents.straight(this, chord.slope());
  }

  /**
   * A nearly level line magnifies the rounding of an end, so x is worked out anew from the chord.
   * The inverse then starts and ends just outside this line's range, and may pass 0 or 1 there.
   */
  @Override
  public Line inverse() {
    Chord mirrored = chord.mirrored();
    double from = mirrored.compareAt(startY, startX) > 0 ? Math.nextDown(startY) : startY;
    double to = mirrored.compareAt(endY, endX) < 0 ? Math.nextUp(endY) : endY;
    return new Line(from, mirrored.y(from), to, mirrored.y(to), mirrored);
  }

  public double y(double x) {
    return startY + (endY - startY) * ((x - startX) / (endX - startX));
  }
}
