package dev.autoease.processor.write;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.curve.request.Extra;
import dev.autoease.processor.curve.request.RequestedClass;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.write.code.Fragment;
import dev.autoease.processor.write.code.MemberNames;
import dev.autoease.processor.write.java.array.BulkMethods;
import dev.autoease.processor.write.member.EvaluateMethods;
import dev.autoease.processor.write.member.InverseMethods;
import dev.autoease.processor.write.member.SlopeMethods;
import dev.autoease.processor.write.piece.Dispatch;
import java.util.ArrayList;
import java.util.List;

/** Puts a curve's class together. */
public final class CurveClass {
  private CurveClass() {}

  public static TypeSpec of(RequestedClass requested, Settings settings, Plan plan) {
    MemberNames names = new MemberNames(requested);
    EvaluateMethods evaluate = new EvaluateMethods(names, settings, plan);
    List<Fragment<List<MethodSpec>>> parts = new ArrayList<>(List.of(evaluate.methods()));
    if (settings.has(Extra.BULK)) {
      parts.add(new BulkMethods(names, settings, plan).methods());
    }
    if (settings.has(Extra.SLOPE)) {
      parts.add(new SlopeMethods(names, settings, plan.main()).methods());
    }
    if (plan.inverse() != null) {
      parts.add(new InverseMethods(names, plan.inverse()).methods());
    }
    Fragment<List<MethodSpec>> all =
        Fragment.of(parts.stream().flatMap(part -> part.code().stream()).toList(), parts);
    boolean switches =
        Dispatch.isIndexed(plan.curve())
            || (plan.inverse() != null && Dispatch.isIndexed(plan.inverse().curve()));
    return Skeleton.curveClass(
            requested,
            plan.extent().min(),
            plan.extent().max(),
            plan.curve().notation(),
            plan.curve().css(),
            switches)
        .addJavadoc("$L", ClassDoc.of(requested, settings, plan))
        .addMethods(all.code())
        .addMethods(Skeleton.overrides(names))
        .addMethods(all.helpers())
        .addTypes(all.holders())
        .build();
  }
}
