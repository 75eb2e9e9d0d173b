package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Value.Variable.X;
import static dev.autoease.processor.write.model.Value.literal;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Extension;
import dev.autoease.processor.solve.LineFormula;
import java.util.List;
import java.util.function.Function;

/** What a curve gives at and beyond one of its ends. */
record Extensions(Section section, boolean isStart, double atEnd, List<Extension> lines) {
  /** Returns the side below 0. It has no lines unless the curve {@code extrapolates}. */
  static Extensions before(Section section, Curve curve, boolean extrapolates) {
    return new Extensions(
        section, true, curve.atStart(), extrapolates ? curve.before() : List.of());
  }

  static Extensions after(Section section, Curve curve, boolean extrapolates) {
    return new Extensions(section, false, curve.atEnd(), extrapolates ? curve.after() : List.of());
  }

  /** Returns the result at the end or beyond. At the end, it must not round out of range. */
  Value result(Value x, Results results) {
    if (isLevel()) {
      return results.fixed(atEnd);
    }
    Value y = new Value.Call(name(), DOUBLE, x.to(DOUBLE)).to(results.type());
    return results.clamp().keeps(atEnd) ? y : x.is(isStart ? 0 : 1).choose(results.fixed(atEnd), y);
  }

  /** Adds what {@link #result} calls. It takes the inputs near the end too, from a guard. */
  // Writes: static double beforeStart(double x) { if (x >= 0) { return 0; } return 0.4 * x; }
  void addHelper() {
    if (!isLevel()) {
      Body body =
          new Body()
              .returnIf(isStart ? X.atLeast(0) : X.atMost(1), literal(atEnd))
              .add(choose(each -> LineCode.formula(LineFormula.of(each))));
      section.helper(
          name(), X, DOUBLE, isStart ? "Goes on below 0." : "Goes on above 1.", () -> body);
    }
  }

  Value slope() {
    if (lines.size() <= 1) {
      return literal(lines.isEmpty() ? 0 : lines.get(0).slope());
    }
    String name = isStart ? "slopeBeforeStart" : "slopeAfterEnd";
    Body body = choose(each -> literal(each.slope()));
    return section.helper(name, X, DOUBLE, "The slope outside [0, 1].", () -> body).apply(X);
  }

  private boolean isLevel() {
    return lines.stream().allMatch(each -> each.slope() == 0 && each.y() == atEnd);
  }

  private String name() {
    return section.names().helper(isStart ? "beforeStart" : "afterEnd");
  }

  private Body choose(Function<Extension, Value> result) {
    List<Double> ends = lines.stream().map(Extension::until).toList();
    return Dispatch.byComparison(ends, line -> result.apply(lines.get(line)));
  }
}
