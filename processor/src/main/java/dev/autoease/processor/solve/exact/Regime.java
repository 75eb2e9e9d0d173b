package dev.autoease.processor.solve.exact;

/** Which case of Cardano's formula holds from 0 to 1. */
public enum Regime {
  IDENTITY("identity (y = x)"),
  LINEAR("linear (alpha and beta are 0, to within rounding)"),
  QUADRATIC("quadratic (alpha is 0, to within rounding)"),
  TRIPLE_ROOT("triple root (w = 0)"),
  CARDANO("Cardano (s > 0: one real root)"),
  TRIGONOMETRIC("trigonometric (s <= 0: three real roots)"),
  TRIGONOMETRIC_AND_CARDANO("trigonometric and Cardano (s changes sign)");

  private final String description;

  Regime(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  /** Whether there are three real roots anywhere, among which the φ branch chooses. */
  boolean hasBranch() {
    return this == TRIGONOMETRIC || this == TRIGONOMETRIC_AND_CARDANO;
  }
}
