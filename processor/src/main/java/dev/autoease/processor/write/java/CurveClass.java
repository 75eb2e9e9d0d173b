package dev.autoease.processor.write.java;

import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.curve.request.Extra;
import dev.autoease.processor.curve.request.RequestedClass;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.write.ClassDoc;
import dev.autoease.processor.write.Markup;
import dev.autoease.processor.write.model.CurveMembers;
import dev.autoease.processor.write.model.Dispatch;
import dev.autoease.processor.write.model.MemberNames;

/** Puts a curve's class together. */
final class CurveClass {
  private CurveClass() {}

  static TypeSpec of(RequestedClass requested, Settings settings, Plan plan) {
    MemberNames names = new MemberNames(requested);
    CurveMembers members = CurveMembers.of(names, settings, plan);
    BulkMethods.Parts arrays =
        settings.has(Extra.BULK)
            ? new BulkMethods(names, settings, plan).parts()
            : BulkMethods.Parts.NONE;
    boolean switches =
        Dispatch.isIndexed(plan.curve())
            || (plan.inverse() != null && Dispatch.isIndexed(plan.inverse().curve()));
    return JavaCurveClass.curveClass(
            requested,
            plan.extent().min(),
            plan.extent().max(),
            plan.curve().notation(),
            plan.curve().css(),
            switches)
        .addJavadoc("$L", new ClassDoc(Markup.JAVADOC, settings, plan).text(requested))
        .addMethods(JavaMembers.methods(members.evaluation().code()))
        .addMethods(arrays.methods())
        .addMethods(JavaMembers.methods(members.extras().code()))
        .addMethods(JavaCurveClass.overrides(names))
        .addMethods(JavaMembers.methods(members.evaluation().helpers()))
        .addMethods(arrays.helpers())
        .addMethods(JavaMembers.methods(members.extras().helpers()))
        .addTypes(JavaMembers.classes(members.evaluation().nested()))
        .addTypes(arrays.nested())
        .addTypes(JavaMembers.classes(members.extras().nested()))
        .build();
  }
}
