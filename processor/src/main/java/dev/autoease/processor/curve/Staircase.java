package dev.autoease.processor.curve;

import java.util.List;

/** The one piece of {@code steps()}: level steps of equal width. */
public record Staircase(int steps, boolean jumpsAtStart, boolean jumpsAtEnd) implements Piece {
  public int jumps() {
    return steps - 1 + lift() + (jumpsAtEnd ? 1 : 0);
  }

  /** Returns the jumps that the first step is above 0. */
  public int lift() {
    return jumpsAtStart ? 1 : 0;
  }

  public double y(double x) {
    return (Math.floor(x * steps) + lift()) / jumps();
  }

  @Override
  public List<Double> xs() {
    return List.of(0.0, 1.0);
  }

  @Override
  public List<Double> ys() {
    return List.of(y(0), (steps - 1.0 + lift()) / jumps());
  }

  @Override
  public Tangents tangents() {
    return Tangents.straight(this, 0);
  }

  @Override
  public List<Double> verticals() {
    return List.of(jumpsAtStart ? 0 : 1.0 / steps);
  }

  @Override
  public Piece inverse() {
    throw new IllegalStateException("A staircase has no inverse.");
  }

  String css() {
    String position =
        jumpsAtStart ? (jumpsAtEnd ? "both" : "start") : (jumpsAtEnd ? "end" : "none");
    return "steps(" + steps + ", jump-" + position + ")";
  }
}
