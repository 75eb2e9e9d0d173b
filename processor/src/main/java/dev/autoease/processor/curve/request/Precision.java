package dev.autoease.processor.curve.request;

/** The two number types that every generated method comes in. */
public enum Precision {
  DOUBLE,
  FLOAT;

  /** Returns the type's name in Java, which messages and doc comments use too. */
  public String keyword() {
    return this == DOUBLE ? "double" : "float";
  }

  /** Returns the greatest number of this type that is not above {@code value}. */
  public double floor(double value) {
    return this == DOUBLE
        ? value
        : (float) value > value ? Math.nextDown((float) value) : (float) value;
  }

  /** Returns the least number of this type that is not below {@code value}. */
  public double ceiling(double value) {
    return 0 - floor(-value);
  }

  /** Returns the number of this type that is nearest to {@code value}. */
  public double round(double value) {
    return this == DOUBLE ? value : (float) value;
  }

  /** Returns the most that rounding to this type can move a number that is about {@code value}. */
  public double roundingError(double value) {
    double size = Math.abs(value);
    // A float's half ulp is worth knowing better, unless the next power of two is near.
    return this == DOUBLE
        ? size * 0x1p-53
        : Math.min(size * 0x1p-24, Math.ulp((float) (1.1 * size)) / 2.0) + Float.MIN_VALUE;
  }

  public int bytes() {
    return this == DOUBLE ? Double.BYTES : Float.BYTES;
  }
}
