package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Value.Variable.X;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;
import java.util.stream.Stream;

/** The two scalar {@code evaluate} methods. */
record ValueMethods(MemberNames names, Settings settings, Plan plan) {

  Fragment<List<Method>> methods() {
    Fragment<Method> wide = forDouble();
    Fragment<Method> narrow = forFloat();
    List<Method> extensions =
        Stream.of(
                Extensions.before(names, plan.curve(), settings.extrapolates()),
                Extensions.after(names, plan.curve(), settings.extrapolates()))
            .flatMap(side -> side.helper().stream())
            .toList();
    return Fragment.of(
        List.of(wide.code(), narrow.code()),
        List.of(wide, narrow, new Fragment<>("", extensions, List.of())));
  }

  private Fragment<Method> forDouble() {
    String beyond =
        settings.extrapolates()
            ? "beyond 0 and 1 the curve goes on"
            : "values beyond 0 and 1 are clamped";
    return statements(new CurveBody(names, plan.main(), Role.EVALUATE))
        .map(
            body ->
                method(
                    Precision.DOUBLE,
                    X,
                    "Returns the curve's value.",
                    "the progress; " + beyond,
                    body));
  }

  private Fragment<Method> forFloat() {
    CurveBody curve = new CurveBody(names, plan.forFloat(), Role.EVALUATE_FLOAT);
    return statements(curve)
        .map(
            body ->
                method(
                    Precision.FLOAT,
                    curve.input(),
                    "Returns the curve's value, with up to 1.2e-7 added to the tolerance.",
                    "as for the double overload",
                    body));
  }

  private Fragment<List<Statement>> statements(CurveBody body) {
    return body.statements(settings.extrapolates(), plan.extent().min(), plan.extent().max());
  }

  private Method method(
      Precision precision, Variable input, String summary, String meaning, List<Statement> body) {
    String name = names.evaluate(precision);
    return names.inheritsEvaluate(precision)
        ? Method.helper(name, input, input.type(), summary, body)
        : new PublicFunction(name, meaning, "the eased progress, or NaN for NaN")
            .method(input, summary, body);
  }
}
