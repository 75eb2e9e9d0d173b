package dev.autoease.processor.write.model;

import dev.autoease.processor.curve.request.Precision;

/** The types that generated methods compute with. */
public enum Type {
  DOUBLE,
  FLOAT,
  LONG,
  INT,
  SHORT,
  BOOLEAN,
  DOUBLES,
  FLOATS,
  SHORTS,
  /** The result of a method that has none. */
  NOTHING;

  public static Type of(Precision precision) {
    return precision == Precision.DOUBLE ? DOUBLE : FLOAT;
  }

  public boolean isFloating() {
    return this == DOUBLE || this == FLOAT;
  }

  /** Whether this number type has a greater range than the other. */
  public boolean isWiderThan(Type other) {
    return compareTo(other) < 0;
  }

  public Type array() {
    return switch (this) {
      case DOUBLE -> DOUBLES;
      case FLOAT -> FLOATS;
      case SHORT -> SHORTS;
      default -> throw new IllegalStateException("No class has an array of " + this + ".");
    };
  }

  public Type element() {
    return switch (this) {
      case DOUBLES -> DOUBLE;
      case FLOATS -> FLOAT;
      case SHORTS -> SHORT;
      default -> throw new IllegalStateException(this + " is no array.");
    };
  }
}
