package dev.autoease.processor.solve.exact;

import org.apache.commons.numbers.core.DD;

/** A point of a curve to about 30 digits, at parameter {@code anchor.t + u}. */
public record Point(DD x, DD y, Anchor anchor, DD u) {
  /** Returns this point's parameter less that of {@code origin}. */
  public DD offsetFrom(Anchor origin) {
    return anchor.t().subtract(origin.t()).add(u);
  }

  /** Returns x'(t), in the frame. */
  public DD run() {
    return anchor.x().derivative(u);
  }

  /** Returns y'(t). */
  public DD rise() {
    return anchor.y().derivative(u);
  }
}
