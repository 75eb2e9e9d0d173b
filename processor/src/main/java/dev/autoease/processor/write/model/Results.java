package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Value.literal;

import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.solve.RangeClamp;

/** Gives results the type of their method, and keeps them in the curve's range. */
public record Results(RangeClamp clamp) {
  Type type() {
    return Type.of(clamp.type());
  }

  /** Returns a result that is known in advance. */
  Value fixed(double y) {
    return literal(clamp.nearest(y), type());
  }

  /** Returns the result for values in that extent, clamped if it must be. */
  Value within(Extent extent, Value y) {
    return new Results(clamp.to(extent)).byCalls(y.to(type()));
  }

  /** Clamps in the form that has vector instructions. */
  public Value byCalls(Value y) {
    Value raised = clamp.clampsLow() ? y.apply(Operator.MAX, literal(clamp.min(), y.type())) : y;
    return clamp.clampsHigh() ? raised.apply(Operator.MIN, literal(clamp.max(), y.type())) : raised;
  }

  /** Clamps in the form that is faster for one value. */
  Value byBranches(Value y) {
    Value min = literal(clamp.min(), type());
    Value max = literal(clamp.max(), type());
    Value result = y.to(type());
    if (clamp.clampsHigh()) {
      result = y.compare(Operator.AT_LEAST, max.to(y.type())).choose(max, result);
    }
    return clamp.clampsLow()
        ? y.compare(Operator.AT_MOST, min.to(y.type())).choose(min, result)
        : result;
  }
}
