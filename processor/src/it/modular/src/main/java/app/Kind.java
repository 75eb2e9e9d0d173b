package app;

import dev.autoease.Easing;

public enum Kind {
  @Easing(css = "ease-in-out", with = Easing.Extra.BULK)
  SYMMETRIC;

  public static void main(String[] arguments) {
    double y = Kind_Easings.evaluate(SYMMETRIC, 0.5);
    if (!(Math.abs(y - 0.5) <= 1e-14) || !Kind_Symmetric.class.getModule().isNamed()) {
      throw new AssertionError(y);
    }
  }
}
