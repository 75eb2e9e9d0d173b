package dev.autoease.processor.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.emit.code.MemberNames;
import dev.autoease.processor.emit.member.BulkMethods;
import dev.autoease.processor.emit.member.EvaluateMethods;
import dev.autoease.processor.emit.member.InverseMethods;
import dev.autoease.processor.emit.member.SlopeMethods;
import dev.autoease.processor.exact.ExactCubic;
import dev.autoease.processor.model.Extra;
import dev.autoease.processor.model.Settings;
import dev.autoease.processor.model.Target;
import dev.autoease.processor.plan.Plan;
import java.util.ArrayList;
import java.util.List;

/** Puts a curve's class together. */
public final class CurveClass {
  private CurveClass() {}

  public static TypeSpec of(Target target, Settings settings, Plan plan) {
    MemberNames names = new MemberNames(target);
    ExactCubic curve = plan.curve();
    EvaluateMethods evaluate = new EvaluateMethods(names, settings, plan);
    TypeSpec.Builder type =
        Skeleton.curveClass(target, curve.extent().min(), curve.extent().max(), curve.curve().css())
            .addJavadoc("$L", ClassDoc.of(target, settings, plan))
            .addMethods(evaluate.methods());
    List<MethodSpec> helpers = new ArrayList<>(evaluate.helpers());
    if (settings.has(Extra.BULK)) {
      BulkMethods bulk = new BulkMethods(names, evaluate);
      type.addMethods(bulk.methods());
      helpers.addAll(bulk.helpers());
      type.addTypes(bulk.holders());
    }
    if (plan.slope() != null) {
      SlopeMethods slope = new SlopeMethods(names, plan.slope());
      type.addMethods(slope.methods());
      helpers.addAll(slope.helpers());
    }
    if (plan.inverse() != null) {
      InverseMethods inverse = new InverseMethods(names, plan.inverse());
      type.addMethods(inverse.methods());
      helpers.addAll(inverse.helpers());
    }
    type.addTypes(evaluate.holders());
    return type.addMethods(Skeleton.overrides(names)).addMethods(helpers).build();
  }
}
