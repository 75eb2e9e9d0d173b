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
    return List.of(
        start(DOUBLE, "x", "Returns the curve's value.", "the progress; " + beyond)
            .addCode(print(DOUBLE))
            .build(),
        start(
                FLOAT,
                "progress",
                "Returns the curve's value, with up to 1.2e-7 added to the tolerance.",
                "as for the double overload")
            .addStatement("double x = progress")
            .addCode(print(FLOAT))
            .build());
  }

  public List<MethodSpec> helpers() {
    List<MethodSpec> helpers = new ArrayList<>();
    Stream.of(DOUBLE, FLOAT).forEach(each -> body(each).cornerMethod().ifPresent(helpers::add));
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
    String beyond = (precision == FLOAT ? "(float) " : "") + names.helper("extrapolate") + "(x)";
    return (extrapolates()
            ? body(precision).print(beyond, beyond)
            : body(precision).print("0", "1"))
        .code();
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
                .add(
                    "return x <= "
                        + literal(Math.max(plan.main().low(), plan.forFloat().low()))
                        + " ? 0 : 1;")
                .code())
        .build();
  }
}
