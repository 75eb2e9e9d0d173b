package dev.autoease.processor.write.piece;

import static dev.autoease.processor.curve.request.Precision.DOUBLE;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Extension;
import dev.autoease.processor.solve.piece.LineFormula;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.Fragment;
import dev.autoease.processor.write.code.MemberNames;
import dev.autoease.processor.write.code.Methods;
import dev.autoease.processor.write.code.Statements;
import java.util.List;
import java.util.function.Function;

/** The results at and beyond the two ends of a curve that extrapolates. */
public record Extensions(MemberNames names, Curve curve) {
  public String beforeName() {
    return names.helper("beforeStart");
  }

  public String afterName() {
    return names.helper("afterEnd");
  }

  /** The methods take the inputs near an end too, which a kernel's range check sends them. */
  public List<MethodSpec> helpers() {
    Function<Extension, String> value = each -> Code.text(LineCode.formula(LineFormula.of(each)));
    return List.of(
        helper(
            beforeName(),
            "Goes on below 0.",
            new Statements()
                .returnIf("x >= 0", Code.literal(curve.atStart()))
                .add(choose(curve.before(), value))),
        helper(
            afterName(),
            "Goes on above 1.",
            new Statements()
                .returnIf("x <= 1", Code.literal(curve.atEnd()))
                .add(choose(curve.after(), value))));
  }

  /** Returns an expression for the slope on one side. */
  public Fragment<String> slope(List<Extension> side, String wantedName) {
    if (side.size() <= 1) {
      return Fragment.of(side.isEmpty() ? "0" : Code.literal(side.get(0).slope()));
    }
    String name = names.helper(wantedName);
    return Fragment.of(name + "(x)")
        .with(
            helper(
                name,
                "The slope outside [0, 1].",
                choose(side, each -> Code.literal(each.slope()))));
  }

  private static MethodSpec helper(String name, String javadoc, Statements body) {
    return Methods.helper(name, DOUBLE, "x", javadoc + "\n").addCode(body.code()).build();
  }

  private static Statements choose(List<Extension> side, Function<Extension, String> result) {
    Statements body = new Statements();
    side.subList(0, side.size() - 1)
        .forEach(each -> body.returnIf("x < " + Code.literal(each.until()), result.apply(each)));
    return body.add("return " + result.apply(side.get(side.size() - 1)) + ";");
  }
}
