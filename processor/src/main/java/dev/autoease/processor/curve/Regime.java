package dev.autoease.processor.curve;

/** Which case of the cubic formula solves x(t) = x over [0, 1]. */
public enum Regime {
  IDENTITY("identity (y = x)"),
  LINEAR("linear (alpha and beta are 0, to within rounding)"),
  QUADRATIC("quadratic (alpha is 0, to within rounding)"),
  TRIPLE_ROOT("triple root (w = 0)"),
  CARDANO("Cardano (s > 0: one real root)"),
  TRIGONOMETRIC("trigonometric (s <= 0: three real roots)"),
  BOTH("trigonometric and Cardano (s changes sign)");

  private final String description;

  Regime(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
