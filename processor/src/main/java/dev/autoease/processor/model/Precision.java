package dev.autoease.processor.model;

import com.palantir.javapoet.TypeName;

/** The two number types that every generated method comes in. */
public enum Precision {
  DOUBLE,
  FLOAT;

  public TypeName type() {
    return this == DOUBLE ? TypeName.DOUBLE : TypeName.FLOAT;
  }

  /** Returns the signature of the {@code evaluate} that takes this type. */
  public String evaluateSignature() {
    return "evaluate(" + type() + ")";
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
}
