package dev.autoease.processor.solve.exact;

/** The inputs that a cubic takes, from one double to another. */
public record Span(double from, double to) {
  public double width() {
    return to - from;
  }

  /** Returns the least input that reaches a kernel. */
  public double first() {
    return Math.max(Double.MIN_NORMAL, Math.nextUp(from));
  }

  /** Returns the greatest input that reaches a kernel. */
  public double last() {
    return Math.nextDown(to);
  }
}
