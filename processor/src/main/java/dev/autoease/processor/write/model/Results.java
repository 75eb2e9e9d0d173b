package dev.autoease.processor.write.model;

import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.solve.Narrowing;

/** Gives results the type of their method, and keeps them in the curve's range. */
public record Results(Narrowing narrowing) {
  public Type type() {
    return Type.of(narrowing.result());
  }

  /** Returns a result that is known in advance. */
  public Value fixed(double y) {
    return Value.literal(narrowing.nearest(y), type());
  }

  /** Returns the result for values in that extent, clamped if it must be. */
  public Value within(Extent extent, Value y) {
    return Clamps.byCalls(narrowing.clampFor(extent), y.to(type()));
  }
}
