package dev.autoease.processor.write.member;

import static dev.autoease.processor.curve.request.Precision.DOUBLE;
import static dev.autoease.processor.curve.request.Precision.FLOAT;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.write.code.Fragment;
import dev.autoease.processor.write.code.MemberNames;
import dev.autoease.processor.write.code.Methods;
import dev.autoease.processor.write.code.Statements;
import dev.autoease.processor.write.piece.Extensions;
import dev.autoease.processor.write.piece.Role;
import java.util.List;

/** The two scalar {@code evaluate} methods. */
public record EvaluateMethods(MemberNames names, Settings settings, Plan plan) {
  public Fragment<List<MethodSpec>> methods() {
    boolean extrapolates = settings.outside() == Settings.Outside.EXTRAPOLATE;
    String beyond =
        extrapolates ? "beyond 0 and 1 the curve goes on" : "values beyond 0 and 1 are clamped";
    Fragment<Statements> wide =
        body(DOUBLE).print(extrapolates, plan.extent().min(), plan.extent().max());
    Fragment<Statements> narrow =
        body(FLOAT).print(extrapolates, plan.extent().min(), plan.extent().max());
    boolean widens = body(FLOAT).arithmetic() == DOUBLE;
    List<MethodSpec> methods =
        List.of(
            start(DOUBLE, "x", "Returns the curve's value.", "the progress; " + beyond)
                .addCode(wide.code().code())
                .build(),
            start(
                    FLOAT,
                    widens ? "progress" : "x",
                    "Returns the curve's value, with up to 1.2e-7 added to the tolerance.",
                    "as for the double overload")
                .addCode(widens ? "double x = progress;\n" : "")
                .addCode(narrow.code().code())
                .build());
    List<MethodSpec> extensions =
        extrapolates && !plan.curve().before().isEmpty()
            ? new Extensions(names, plan.curve()).helpers()
            : List.of();
    return Fragment.of(methods, List.of(wide, narrow, new Fragment<>("", extensions, List.of())));
  }

  CurveBody body(Precision precision) {
    return precision == DOUBLE
        ? new CurveBody(names, plan.main(), Role.EVALUATE)
        : new CurveBody(names, plan.forFloat(), Role.EVALUATE_FLOAT);
  }

  private MethodSpec.Builder start(
      Precision precision, String parameter, String summary, String meaning) {
    String name = names.evaluate(precision);
    return names.inheritsEvaluate(precision)
        ? Methods.helper(name, precision, parameter, summary + "\n")
        : Methods.function(
            name,
            precision,
            parameter,
            Methods.javadoc(summary, parameter, meaning, "the eased progress, or NaN for NaN"));
  }
}
