package dev.autoease.processor.curve;

/** Which of three real roots lies in [0, 1], as φ in {@code t = 2r·cos(φ/3) − δ}. */
public enum PhiBranch {
  NONE("none"),
  LARGEST("psi (the largest root)"),
  MIDDLE("2 pi - psi (the middle root)"),
  SMALLEST("2 pi + psi (the smallest root)");

  private final String description;

  PhiBranch(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
