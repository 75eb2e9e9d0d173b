package dev.autoease.example;

/** How far one curve's animation has got. A drag can take it over and hand it back. */
final class Playhead {
  static final double SECONDS = 1.6;

  private static final double PAUSE_SECONDS = 0.6;

  private final Curve curve;
  private double seconds;
  private boolean held;

  Playhead(Curve curve, double progress) {
    this.curve = curve;
    seconds = progress * SECONDS;
  }

  void advance(double elapsedSeconds) {
    if (!held) {
      seconds = (seconds + elapsedSeconds) % (SECONDS + PAUSE_SECONDS);
    }
  }

  /** Holds the animation at the moment when it is at this position, so that it resumes smoothly. */
  void dragTo(double position) {
    held = true;
    seconds = curve.inverse().applyAsDouble(position) * SECONDS;
  }

  void release() {
    held = false;
  }

  Curve curve() {
    return curve;
  }

  double progress() {
    return Math.min(seconds / SECONDS, 1);
  }

  double position() {
    return curve.value().applyAsDouble(progress());
  }

  /** Returns the slope now, which is 0 during the pause at the end. */
  double slope() {
    return curve.slope().applyAsDouble(seconds / SECONDS);
  }
}
