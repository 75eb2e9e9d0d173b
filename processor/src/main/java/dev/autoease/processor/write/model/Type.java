package dev.autoease.processor.write.model;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.curve.request.Signature;
import java.util.Locale;

/** The types that generated methods compute with. */
public enum Type {
  DOUBLE,
  FLOAT,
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

  /** Returns the type that a {@link Signature} spells so. */
  static Type spelt(String spelling) {
    return spelling.equals("void")
        ? NOTHING
        : valueOf(spelling.replace("[]", "s").toUpperCase(Locale.ROOT));
  }

  public boolean isFloating() {
    return this == DOUBLE || this == FLOAT;
  }

  /** Whether this number type has a greater range than the other. */
  public boolean isWiderThan(Type other) {
    return compareTo(other) < 0;
  }

  /** An array type's name is the plural of its element's. */
  public Type array() {
    return valueOf(name() + "S");
  }

  public Type element() {
    return valueOf(name().substring(0, name().length() - 1));
  }
}
