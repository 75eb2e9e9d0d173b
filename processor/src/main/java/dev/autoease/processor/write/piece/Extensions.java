package dev.autoease.processor.write.piece;

import static dev.autoease.processor.write.model.Statement.returnIf;
import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Value.X;
import static dev.autoease.processor.write.model.Value.literal;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Extension;
import dev.autoease.processor.solve.piece.LineFormula;
import dev.autoease.processor.write.model.Fragment;
import dev.autoease.processor.write.model.MemberNames;
import dev.autoease.processor.write.model.Method;
import dev.autoease.processor.write.model.Statement;
import dev.autoease.processor.write.model.Value;
import dev.autoease.processor.write.model.Value.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The results at and beyond the two ends of a curve that extrapolates. */
public record Extensions(MemberNames names, Curve curve) {

  public Value before(Value x) {
    return new Call(beforeName(), DOUBLE, x.to(DOUBLE));
  }

  public Value after(Value x) {
    return new Call(afterName(), DOUBLE, x.to(DOUBLE));
  }

  /** The methods take the inputs near an end too, which a kernel's guard sends them. */
  public List<Method> helpers() {
    return List.of(
        helper(beforeName(), "Goes on below 0.", X.atLeast(0), curve.atStart(), curve.before()),
        helper(afterName(), "Goes on above 1.", X.atMost(1), curve.atEnd(), curve.after()));
  }

  /** Returns the slope on one side. */
  public Fragment<Value> slope(List<Extension> side, String wantedName) {
    if (side.size() <= 1) {
      return Fragment.of(literal(side.isEmpty() ? 0 : side.get(0).slope()));
    }
    String name = names.helper(wantedName);
    return Fragment.<Value>of(new Call(name, DOUBLE, X))
        .with(
            Method.helper(
                name,
                X,
                DOUBLE,
                "The slope outside [0, 1].",
                choose(side, each -> literal(each.slope()))));
  }

  private String beforeName() {
    return names.helper("beforeStart");
  }

  private String afterName() {
    return names.helper("afterEnd");
  }

  private static Method helper(
      String name, String summary, Value isInside, double atEnd, List<Extension> side) {
    List<Statement> body = new ArrayList<>(List.of(returnIf(isInside, literal(atEnd))));
    body.addAll(choose(side, each -> LineCode.formula(LineFormula.of(each))));
    return Method.helper(name, X, DOUBLE, summary, body);
  }

  private static List<Statement> choose(List<Extension> side, Function<Extension, Value> result) {
    return Dispatch.byComparison(
        side.stream().map(Extension::until).toList(), side.stream().map(result).toList());
  }
}
