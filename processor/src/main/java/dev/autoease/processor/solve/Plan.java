package dev.autoease.processor.solve;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.curve.request.Precision;
import org.jspecify.annotations.Nullable;

/**
 * What the methods of one class run.
 *
 * @param forFloat the float overload's
 * @param slopes the slope's, if it was asked for
 * @param inverse the inverse function's, if it was asked for
 * @param tablesCrowdedOut whether tables were asked for, and there are none because too many cubics
 *     share their room
 */
public record Plan(
    Extent extent,
    Solution main,
    Solution forFloat,
    @Nullable Slopes slopes,
    @Nullable Solution inverse,
    boolean tablesCrowdedOut) {
  public Curve curve() {
    return main.curve();
  }

  public Solution forOverload(Precision precision) {
    return precision == Precision.DOUBLE ? main : forFloat;
  }
}
