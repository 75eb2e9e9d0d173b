package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Statement.returnIf;
import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Value.Variable.X;
import static dev.autoease.processor.write.model.Value.literal;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Extension;
import dev.autoease.processor.solve.LineFormula;
import dev.autoease.processor.write.model.Value.Call;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What a curve gives at and beyond one of its ends. */
public record Extensions(MemberNames names, boolean isStart, double atEnd, List<Extension> lines) {

  /** Returns the side below 0. It has no lines unless the curve {@code extrapolates}. */
  public static Extensions before(MemberNames names, Curve curve, boolean extrapolates) {
    return new Extensions(names, true, curve.atStart(), extrapolates ? curve.before() : List.of());
  }

  public static Extensions after(MemberNames names, Curve curve, boolean extrapolates) {
    return new Extensions(names, false, curve.atEnd(), extrapolates ? curve.after() : List.of());
  }

  /** The end itself belongs to the curve, so its value must not round out of range. */
  public Value result(Value x, Results results) {
    if (isLevel()) {
      return results.fixed(atEnd);
    }
    Value y = new Call(name(), DOUBLE, x.to(DOUBLE)).to(results.type());
    return results.clamp().keeps(atEnd) ? y : x.is(isStart ? 0 : 1).choose(results.fixed(atEnd), y);
  }

  /** Returns what {@link #result} calls. It takes the inputs near the end too, from a guard. */
  public Optional<Method> helper() {
    if (isLevel()) {
      return Optional.empty();
    }
    List<Statement> body =
        Statement.join(
            List.of(returnIf(isStart ? X.atLeast(0) : X.atMost(1), literal(atEnd))),
            choose(each -> LineCode.formula(LineFormula.of(each))));
    return Optional.of(
        Method.helper(name(), X, DOUBLE, isStart ? "Goes on below 0." : "Goes on above 1.", body));
  }

  public Fragment<Value> slope() {
    if (lines.size() <= 1) {
      return Fragment.of(literal(lines.isEmpty() ? 0 : lines.get(0).slope()));
    }
    String name = names.helper(isStart ? "slopeBeforeStart" : "slopeAfterEnd");
    return Fragment.<Value>of(new Call(name, DOUBLE, X))
        .with(
            Method.helper(
                name,
                X,
                DOUBLE,
                "The slope outside [0, 1].",
                choose(each -> literal(each.slope()))));
  }

  private boolean isLevel() {
    return lines.stream().allMatch(each -> each.slope() == 0 && each.y() == atEnd);
  }

  private String name() {
    return names.helper(isStart ? "beforeStart" : "afterEnd");
  }

  private List<Statement> choose(Function<Extension, Value> result) {
    return Dispatch.byComparison(
        lines.stream().map(Extension::until).toList(), lines.stream().map(result).toList());
  }
}
