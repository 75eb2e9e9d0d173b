package dev.autoease.processor.write.kotlin;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.curve.request.RequestedEnumClass;
import dev.autoease.processor.text.KotlinNames;
import dev.autoease.processor.write.Language;
import dev.autoease.processor.write.Listing;
import dev.autoease.processor.write.Markup;
import dev.autoease.processor.write.SourceText;
import dev.autoease.processor.write.model.Type;
import java.util.Set;
import java.util.stream.Stream;

/** The object that evaluates whichever curve an enum constant declares. */
final class KotlinEnum {
  private static final String DOC = "Returns the value at `%s` of a constant's curve.";

  private final RequestedEnumClass requested;
  private final KotlinFile file;
  private final Listing out;
  private final KotlinScope scope;
  private final String constant;
  private final String x;

  KotlinEnum(RequestedEnumClass requested, Language.Context context) {
    this.requested = requested;
    constant = requested.parameter("constant");
    x = requested.parameter("x");
    Set<String> taken = Set.of(requested.name().simpleName(), constant, x);
    file = new KotlinFile(requested.name().packageName(), context, taken);
    out = file.out;
    scope = file.scope;
  }

  // Writes: public object Motion_Kind_Easings { evaluate for a Double, and for a Float }
  SourceText source() {
    if (requested.declared().deprecated()) {
      file.allowDeprecated();
    }
    file.doc("The easing curves of " + Markup.KDOC.usersName(requested.enumName()) + ".");
    if (requested.enumType() != null) {
      file.optIn(requested.declared().optIns());
    }
    out.add(
            (requested.isPublic() ? "public" : "internal")
                + " object "
                + KotlinNames.identifier(requested.name().simpleName()))
        .block(() -> Stream.of(Precision.values()).forEach(this::evaluate));
    return file.source(requested.enumName());
  }

  // Writes: @JvmStatic public fun evaluate(constant: Motion.Kind, x: Double): Double { ... }
  private void evaluate(Precision precision) {
    String type = scope.bind(Type.of(precision));
    ClassName enumType = requested.enumType();
    out.add("\n");
    file.doc(DOC.formatted(x));
    out.add("@" + scope.bind("kotlin.jvm.JvmStatic") + "\npublic fun evaluate(" + constant + ": ")
        .add(enumType == null ? scope.bind("kotlin.Enum") + "<*>" : name(enumType))
        .add(", " + x + ": " + type + "): " + type)
        .block(() -> choose(requested.byOrdinal()));
  }

  // Writes: return when (constant.ordinal) { 0 -> Motion_Kind_Enter.evaluate(x); else -> ... }
  private void choose(boolean byOrdinal) {
    if (byOrdinal) {
      out.add("// Matching the constant itself would fail in the enum's own constructor.\n");
    } else if (requested.declared().expected()) {
      out.add("// An actual enum may have its constants in another order.\n");
    }
    out.add("return when (" + constant + (byOrdinal ? ".ordinal)" : ".name)"));
    out.block(
        () -> {
          for (RequestedEnumClass.Case each : requested.cases()) {
            String call = " -> " + name(each.curve()) + ".evaluate(" + x + ")";
            out.add(
                    byOrdinal
                        ? each.ordinal() + call + " // " + each.constant()
                        : KotlinNames.string(each.constant()) + call)
                .add("\n");
          }
          out.add("else -> throw ")
              .add(scope.bind("kotlin.IllegalArgumentException"))
              .add("(\"No curve for $" + constant + "\")\n");
        });
  }

  private String name(ClassName type) {
    return scope.bind(type.packageName(), type.simpleNames());
  }
}
