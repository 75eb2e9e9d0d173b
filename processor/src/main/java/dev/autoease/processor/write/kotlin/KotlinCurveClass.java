package dev.autoease.processor.write.kotlin;

import static java.util.stream.Collectors.joining;

import dev.autoease.processor.curve.request.Adapter;
import dev.autoease.processor.curve.request.Extra;
import dev.autoease.processor.curve.request.KotlinSupertype;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.text.KotlinNames;
import dev.autoease.processor.write.ClassDoc;
import dev.autoease.processor.write.Language;
import dev.autoease.processor.write.Listing;
import dev.autoease.processor.write.Markup;
import dev.autoease.processor.write.SourceText;
import dev.autoease.processor.write.model.CurveClass;
import dev.autoease.processor.write.model.MemberNames;
import dev.autoease.processor.write.model.Method;
import dev.autoease.processor.write.model.Type;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Spells a curve's class in Kotlin. */
final class KotlinCurveClass {
  /**
   * A class file holds no longer string than 65,535 bytes, and a longer constant crashes kotlinc.
   */
  private static final int LONGEST_STRING = 65_000;

  private final CurveClass curve;
  private final KotlinMembers members;
  private final KotlinFile file;
  private final Listing out;
  private final KotlinScope scope;
  private final MemberNames names;
  private final @Nullable Adapter adapter;
  private final Set<String> inherited;

  KotlinCurveClass(CurveClass curve, Language.Context context) {
    this.curve = curve;
    names = curve.names();
    adapter = names.requested().adapter();
    inherited = adapter == null ? Set.of() : adapter.memberNames();
    Set<String> taken = new HashSet<>(inherited);
    taken.add(names.requested().name().simpleName());
    file = new KotlinFile(names.requested().name().packageName(), context, taken);
    out = file.out;
    scope = file.scope;
    members = new KotlinMembers(file, names.helper(ForJavaScript.ROOT_GUESS));
  }

  // Writes: public class Motion_Standard : Easing {
  //           the overrides, the companion, private objects
  //         }
  SourceText source() {
    file.doc(ClassDoc.of(curve, Markup.KDOC));
    head();
    out.block(
        () -> {
          overrides();
          out.add("\npublic companion object").block(this::companion);
          curve.evaluation().nested().forEach(members::object);
          curve.extras().nested().forEach(members::object);
        });
    if (members.values.hasGuessedARoot()) {
      file.nameFacade(names.requested().name().simpleName() + "_Roots");
      members.template(
          ForJavaScript.ROOT_GUESS_FUNCTION.formatted(names.helper(ForJavaScript.ROOT_GUESS)));
    }
    return file.source(names.requested().constant());
  }

  private void companion() {
    Plan plan = curve.plan();
    boolean hasArrays = plan != null && curve.settings().has(Extra.BULK);
    constants();
    curve.evaluation().methods().forEach(this::function);
    if (hasArrays) {
      members.template(KotlinArrays.functions(names));
    }
    curve.extras().methods().forEach(this::function);
    curve.evaluation().helpers().forEach(members::function);
    if (hasArrays) {
      members.template(KotlinArrays.helper(names));
    }
    curve.extras().helpers().forEach(members::function);
  }

  private void function(Method method) {
    Plan plan = curve.plan();
    if (plan == null || method.result() != Type.FLOAT) {
      members.function(method);
    } else if (method.name().equals(names.evaluate(Precision.FLOAT))) {
      new FloatOverload(names, curve.settings(), plan.curve()).print(members, method);
    } else {
      boolean hasOwnKernel =
          method.name().equals("slope")
              && plan.slopes() != null
              && plan.slopes().forFloat().isPresent();
      members.function(method, hasOwnKernel ? ForJavaScript.floatAsDouble(method, "slope") : "");
    }
  }

  // Writes: public const val MIN: Double = 0.0, and likewise MAX and CSS
  private void constants() {
    curve.extremes().forEach(members::constant);
    out.add("\n");
    file.doc(curve.cssDoc());
    String css = curve.css();
    boolean fits = css.length() <= LONGEST_STRING;
    out.add(fits ? "public const val CSS: " : "public val CSS: ").add(scope.bind("kotlin.String"));
    out.add(" = " + (fits ? KotlinNames.string(css) : inParts(css)) + "\n");
  }

  private String inParts(String ascii) {
    return IntStream.iterate(0, from -> from < ascii.length(), from -> from + LONGEST_STRING)
        .mapToObj(from -> ascii.substring(from, Math.min(from + LONGEST_STRING, ascii.length())))
        .map(KotlinNames::string)
        .collect(
            joining(
                ",\n    ",
                scope.bindAll("{kotlin.arrayOf}(\n    "),
                scope.bindAll(",\n).{kotlin.collections.joinToString}(\"\")")));
  }

  private void head() {
    String name = names.requested().name().simpleName();
    String declaration =
        (names.requested().isPublic() ? "public" : "internal")
            + " class "
            + KotlinNames.identifier(name);
    if (adapter == null) {
      out.add(declaration);
      return;
    }
    KotlinSupertype type = Objects.requireNonNull(adapter.inKotlin());
    if (adapter.deprecated()) {
      file.allowDeprecated();
    }
    file.optIn(type.optIns());
    out.add(declaration + " : " + scope.bind(type.packageName(), type.simpleNames()))
        .add(scope.qualified(type.arguments()) + (adapter.isInterface() ? "" : "()"));
  }

  // Writes: override fun transform(fraction: Float): Float = evaluate(fraction)
  //         override fun toString(): String = CSS
  private void overrides() {
    if (adapter != null) {
      String type = scope.bind(Type.of(adapter.precision()));
      String parameter =
          KotlinNames.identifier(Objects.requireNonNull(adapter.inKotlin()).parameter());
      out.add("override fun " + KotlinNames.identifier(adapter.method()) + "(" + parameter + ": ")
          .add(type + "): " + type)
          .add(" = " + ofCompanion(names.evaluate(adapter.precision())) + "(" + parameter + ")\n");
    }
    if (adapter == null || !adapter.finalToString()) {
      out.add("\noverride fun toString(): " + scope.bind("kotlin.String"))
          .add(" = " + ofCompanion("CSS") + "\n");
    }
  }

  /** An inherited member would come before the companion's. */
  private String ofCompanion(String member) {
    return inherited.contains(member) ? "Companion." + member : member;
  }
}
