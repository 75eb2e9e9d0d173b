package dev.autoease.processor.write.model;

import dev.autoease.processor.solve.RangeClamp;

/** Keeps results in the curve's range. */
public final class Clamps {
  private Clamps() {}

  /** Returns the form that has vector instructions. */
  public static Value byCalls(RangeClamp clamp, Value y) {
    Value result = y;
    for (RangeClamp.Bound bound : clamp.bounds()) {
      result =
          result.apply(
              bound.isLower() ? Operator.MAX : Operator.MIN,
              Value.literal(bound.value(), y.type()));
    }
    return result;
  }

  /** Returns the form that is faster for one value, as the clamp's type. */
  public static Value byBranches(RangeClamp clamp, Value y) {
    Type type = Type.of(clamp.type());
    Value result = y.to(type);
    for (int i = clamp.bounds().size() - 1; i >= 0; i--) {
      RangeClamp.Bound bound = clamp.bounds().get(i);
      Value limit = Value.literal(bound.value(), type);
      result =
          y.compare(bound.isLower() ? Operator.AT_MOST : Operator.AT_LEAST, limit.to(y.type()))
              .choose(limit, result);
    }
    return result;
  }
}
