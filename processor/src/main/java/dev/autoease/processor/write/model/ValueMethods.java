package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Value.Variable.X;

import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.solve.Solution;
import dev.autoease.processor.write.model.Statement.Comment;
import dev.autoease.processor.write.model.Statement.Declare;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;
import java.util.stream.Stream;

/** The methods that give a value of the curve, or of its inverse. */
record ValueMethods(MemberNames names, Settings settings, Plan plan) {
  private static final PublicFunction INVERSE =
      new PublicFunction(
          "inverse",
          "the eased progress; values beyond MIN and MAX are clamped",
          "the progress, or NaN for NaN");

  Fragment<List<Method>> evaluate() {
    boolean extrapolates = settings.extrapolates();
    String beyond =
        extrapolates ? "beyond 0 and 1 the curve goes on" : "values beyond 0 and 1 are clamped";
    Fragment<Method> wide =
        evaluate(Role.EVALUATE, "Returns the curve's value.", "the progress; " + beyond);
    Fragment<Method> narrow =
        evaluate(
            Role.EVALUATE_FLOAT,
            "Returns the curve's value, with up to 1.2e-7 added to the tolerance.",
            "as for the double overload");
    List<Method> extensions =
        Stream.of(
                Extensions.before(names, plan.curve(), extrapolates),
                Extensions.after(names, plan.curve(), extrapolates))
            .flatMap(side -> side.helper().stream())
            .toList();
    return Fragment.of(
        List.of(wide.code(), narrow.code()),
        List.of(wide, narrow, new Fragment<>("", extensions, List.of())));
  }

  private Fragment<Method> evaluate(Role role, String summary, String meaning) {
    CurveBody curve = new CurveBody(names, plan.forOverload(role.result()), role);
    Variable input = curve.input();
    String name = names.evaluate(role.result());
    PublicFunction function =
        new PublicFunction(name, meaning, "the eased progress, or NaN for NaN");
    return curve
        .statements(settings.extrapolates(), plan.extent().min(), plan.extent().max())
        .map(
            body ->
                names.inheritsEvaluate(role.result())
                    ? Method.helper(name, input, input.type(), summary, body)
                    : function.method(input, summary, body));
  }

  Fragment<List<Method>> inverse(Solution mirrored) {
    Variable y = new Variable("y", Type.DOUBLE);
    String summary = "Returns the x at which the curve reaches `y`.";
    Comment why = new Comment("The curve mirrored in the diagonal, whose x is this one's y.");
    return new CurveBody(names, mirrored, Role.INVERSE)
        .statements(false, 0, 1)
        .map(body -> Statement.join(List.of(why, new Declare(X, y)), body))
        .map(body -> List.of(INVERSE.method(y, summary, body), INVERSE.rounded(y)));
  }
}
