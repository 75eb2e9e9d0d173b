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
import dev.autoease.processor.emit.code.Statements;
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
    List<MethodSpec> helpers = new ArrayList<>(List.of(KernelBody.isBetween(names)));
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
        .addCode(body(plan.main(), "nearBranchPoint").print(outside(plan.main()), y -> y).code())
        .build();
  }

  private MethodSpec narrow() {
    String summary = "Returns the curve's value, with up to 1.2e-7 added to the tolerance.";
    MethodSpec.Builder method = start(FLOAT, "progress", summary, "as for the double overload");
    if (plan.forFloat() != null) {
      Statements kernel =
          body(plan.forFloat(), "nearBranchPointForFloat")
              .print("(float) " + outside(plan.forFloat()), this::toFloat);
      return method.addStatement("double x = progress").addCode(kernel.code()).build();
    }
    String wide = names.evaluate(DOUBLE) + "((double) progress)";
    if (settings.outside() == Outside.EXTRAPOLATE && !toFloat(wide).equals("(float) " + wide)) {
      method.addCode(
          new Statements().returnIf("progress < 0 || progress > 1", "(float) " + wide).code());
    }
    return method.addCode(Code.of("return " + toFloat(wide) + ";\n")).build();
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
    return new KernelBody(names, guarded, corner);
  }

  private String outside(GuardedKernel guarded) {
    return settings.outside() == Outside.EXTRAPOLATE
        ? names.helper("extrapolate") + "(x)"
        : body(guarded, "").clamped();
  }

  private MethodSpec extrapolate() {
    Tangents tangents = Tangents.of(plan.curve().curve());
    // A level tangent is spelt without the product, which an infinite x would make NaN.
    String before =
        tangents.start().beyond() == 0 ? "0" : Code.literal(tangents.start().beyond()) + " * x";
    String after =
        tangents.end().beyond() == 0
            ? "1"
            : Code.minus("1", -tangents.end().beyond()) + " * (x - 1)";
    return Methods.helper(names.helper("extrapolate"), DOUBLE, "x", "Follows the end tangents.\n")
        .addCode(
            new Statements()
                .returnIf("x < 0", before)
                .returnIf("x > 1", after)
                .add("// At an end, or NaN.\nreturn Math.rint(Math.abs(x));")
                .code())
        .build();
  }
}
