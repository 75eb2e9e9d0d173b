package dev.autoease.processor.emit.member;

import static dev.autoease.processor.model.Precision.DOUBLE;
import static dev.autoease.processor.model.Precision.FLOAT;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.check.GuardedKernel;
import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.curve.Tangents;
import dev.autoease.processor.emit.code.Code;
import dev.autoease.processor.emit.code.MemberNames;
import dev.autoease.processor.emit.code.Methods;
import dev.autoease.processor.model.Precision;
import dev.autoease.processor.model.Settings;
import dev.autoease.processor.model.Settings.Outside;
import dev.autoease.processor.plan.Plan;
import java.util.ArrayList;
import java.util.List;

/** The two scalar {@code evaluate} methods and their helpers. */
public record EvaluateMethods(MemberNames names, Settings settings, Plan plan) {
  public List<MethodSpec> methods() {
    return List.of(wide(), narrow());
  }

  public List<MethodSpec> helpers() {
    List<MethodSpec> helpers = new ArrayList<>(List.of(new RangeCheck(names).method()));
    body(plan.main(), "nearBranchPoint").cornerMethod().ifPresent(helpers::add);
    if (plan.forFloat() != null) {
      body(plan.forFloat(), "nearBranchPointForFloat").cornerMethod().ifPresent(helpers::add);
    }
    if (settings.outside() == Outside.EXTRAPOLATE) {
      helpers.add(extrapolate());
    }
    return helpers;
  }

  private MethodSpec wide() {
    String beyond =
        settings.outside() == Outside.EXTRAPOLATE
            ? "beyond 0 and 1 the curve follows its end tangents"
            : "values beyond 0 and 1 are clamped";
    return start(DOUBLE, "x", "Returns the curve's value.", "the progress; " + beyond)
        .addCode(
            Code.of("%s", body(plan.main(), "nearBranchPoint").print(outside(plan.main()), y -> y)))
        .build();
  }

  private MethodSpec narrow() {
    String summary = "Returns the curve's value, with up to 1.2e-7 added to the tolerance.";
    MethodSpec.Builder method = start(FLOAT, "progress", summary, "as for the double overload");
    if (plan.forFloat() != null) {
      String kernel =
          body(plan.forFloat(), "nearBranchPointForFloat")
              .print("(float) " + outside(plan.forFloat()), this::toFloat);
      return method.addCode(Code.of("double x = progress;\n%s", kernel)).build();
    }
    String wide = names.evaluate(DOUBLE) + "((double) progress)";
    if (settings.outside() == Outside.EXTRAPOLATE && !toFloat(wide).equals("(float) " + wide)) {
      method.addCode(
          Code.of("if (progress < 0 || progress > 1) {\n  return (float) %s;\n}\n", wide));
    }
    return method.addCode(Code.of("return %s;\n", toFloat(wide))).build();
  }

  /** Session a value within the curve's range to a float that is within it too. */
  String toFloat(String value) {
    Extent extent = plan.curve().extent();
    float max = (float) extent.max();
    float min = (float) extent.min();
    String text = "(float) " + value;
    if (max > extent.max()) {
      text = "Math.min(" + text + ", " + Code.floatLiteral(Math.nextDown(max)) + ")";
    }
    if (min < extent.min()) {
      text = "Math.max(" + text + ", " + Code.floatLiteral(Math.nextUp(min)) + ")";
    }
    return text;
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

  private KernelBody body(GuardedKernel guarded, String corner) {
    return new KernelBody(names, guarded, names.helper(corner));
  }

  private String outside(GuardedKernel guarded) {
    return settings.outside() == Outside.EXTRAPOLATE
        ? names.helper("extrapolate") + "(x)"
        : body(guarded, "").clamped();
  }

  private MethodSpec extrapolate() {
    Tangents tangents = new Tangents(plan.curve().curve());
    // A level tangent is spelt without the product, which an infinite x would make NaN.
    String before =
        tangents.beforeStart() == 0 ? "0" : Code.literal(tangents.beforeStart()) + " * x";
    String after =
        tangents.afterEnd() == 0 ? "1" : Code.minus("1", -tangents.afterEnd()) + " * (x - 1)";
    return Methods.helper(names.helper("extrapolate"), DOUBLE, "x", "Follows the end tangents.\n")
        .addCode(
            Code.of(
                """
                if (x < 0) {
                  return %s;
                }
                if (x > 1) {
                  return %s;
                }
                // At an end, or NaN.
                return Math.rint(Math.abs(x));
                """,
                before, after))
        .build();
  }
}
