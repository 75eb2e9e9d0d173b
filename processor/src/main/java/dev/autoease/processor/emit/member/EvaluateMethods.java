package dev.autoease.processor.emit.member;

import static dev.autoease.processor.emit.code.Code.literal;
import static dev.autoease.processor.model.Precision.DOUBLE;
import static dev.autoease.processor.model.Precision.FLOAT;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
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
import java.util.stream.Stream;

/** The two scalar {@code evaluate} methods and their helpers. */
public record EvaluateMethods(MemberNames names, Settings settings, Plan plan) {
  public List<MethodSpec> methods() {
    String beyond =
        extrapolates()
            ? "beyond 0 and 1 the curve follows its end tangents"
            : "values beyond 0 and 1 are clamped";
    boolean widens = body(FLOAT).arithmetic() == DOUBLE;
    return List.of(
        start(DOUBLE, "x", "Returns the curve's value.", "the progress; " + beyond)
            .addCode(print(DOUBLE))
            .build(),
        start(
                FLOAT,
                widens ? "progress" : "x",
                "Returns the curve's value, with up to 1.2e-7 added to the tolerance.",
                "as for the double overload")
            .addCode(widens ? "double x = progress;\n" : "")
            .addCode(print(FLOAT))
            .build());
  }

  public List<MethodSpec> helpers() {
    List<MethodSpec> helpers = new ArrayList<>();
    Stream.of(DOUBLE, FLOAT)
        .forEach(each -> helpers.addAll(body(each).helpers(atEnd(each, "0"), atEnd(each, "1"))));
    if (extrapolates()) {
      helpers.add(extrapolate());
    }
    return helpers;
  }

  public List<TypeSpec> holders() {
    return Stream.of(DOUBLE, FLOAT).flatMap(each -> body(each).tableHolder().stream()).toList();
  }

  KernelBody body(Precision precision) {
    return precision == DOUBLE
        ? new KernelBody(names, plan.main(), DOUBLE, "")
        : new KernelBody(names, plan.forFloat(), FLOAT, "Float");
  }

  private boolean extrapolates() {
    return settings.outside() == Outside.EXTRAPOLATE;
  }

  private CodeBlock print(Precision precision) {
    return body(precision).print(atEnd(precision, "0"), atEnd(precision, "1")).code();
  }

  private String atEnd(Precision precision, String clamped) {
    return extrapolates()
        ? (precision == FLOAT ? "(float) " : "") + names.helper("extrapolate") + "(x)"
        : clamped;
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

  private MethodSpec extrapolate() {
    Tangents tangents = Tangents.of(plan.curve().curve().piece());
    double middle =
        (Math.max(plan.main().low(), plan.forFloat().low())
                + Math.min(plan.main().high(), plan.forFloat().high()))
            / 2;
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
                .add("return x <= " + literal(middle) + " ? 0 : 1;")
                .code())
        .build();
  }
}
