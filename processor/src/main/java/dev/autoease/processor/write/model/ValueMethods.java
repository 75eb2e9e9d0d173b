package dev.autoease.processor.write.model;

import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.solve.Solution;
import dev.autoease.processor.write.model.Value.Variable;

/** Adds the methods that give a value of the curve, or of its inverse. */
record ValueMethods(Section section, Settings settings, Plan plan) {
  private static final PublicFunction INVERSE =
      new PublicFunction(
          "inverse",
          "the eased progress; values beyond MIN and MAX are clamped",
          "the progress, or NaN for NaN");

  // Writes: public static double evaluate(double x) { ... }
  //         public static float evaluate(float progress) { ... }
  void addEvaluate() {
    boolean extrapolates = settings.extrapolates();
    String beyond =
        extrapolates ? "beyond 0 and 1 the curve goes on" : "values beyond 0 and 1 are clamped";
    add(Role.EVALUATE, "Returns the curve's value.", "the progress; " + beyond);
    add(
        Role.EVALUATE_FLOAT,
        "Returns the curve's value, with up to 1.2e-7 added to the tolerance.",
        "as for the double overload");
    Extensions.before(section, plan.curve(), extrapolates).addHelper();
    Extensions.after(section, plan.curve(), extrapolates).addHelper();
  }

  private void add(Role role, String summary, String meaning) {
    CurveBody curve = new CurveBody(section, plan.forOverload(role.result()), role);
    Body body = curve.write(settings.extrapolates(), plan.extent().min(), plan.extent().max());
    Variable input = curve.input();
    String name = section.names().evaluate(role.result());
    PublicFunction function =
        new PublicFunction(name, meaning, "the eased progress, or NaN for NaN");
    Method method =
        section.names().inheritsEvaluate(role.result())
            ? Method.helper(name, input, input.type(), summary, body)
            : function.method(input, summary, body);
    section.methods().add(method);
  }

  // Writes: public static double inverse(double y) { double x = y; ... }
  //         public static float inverse(float y) { ... }
  void addInverse(Solution mirrored) {
    Variable y = new Variable("y", Type.DOUBLE);
    Body body =
        new Body()
            .comment("The curve mirrored in the diagonal, whose x is this one's y.")
            .declare(Variable.X, y)
            .add(new CurveBody(section, mirrored, Role.INVERSE).write(false, 0, 1));
    section.methods().add(INVERSE.method(y, "Returns the x at which the curve reaches `y`.", body));
    section.methods().add(INVERSE.rounded(y));
  }
}
