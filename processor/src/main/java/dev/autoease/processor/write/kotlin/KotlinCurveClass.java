package dev.autoease.processor.write.kotlin;

import static java.util.stream.Collectors.joining;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.request.Adapter;
import dev.autoease.processor.curve.request.KotlinSupertype;
import dev.autoease.processor.text.KotlinNames;
import dev.autoease.processor.write.Language;
import dev.autoease.processor.write.Listing;
import dev.autoease.processor.write.SourceText;
import dev.autoease.processor.write.model.MemberNames;
import dev.autoease.processor.write.model.Nested;
import dev.autoease.processor.write.model.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The parts of a curve's class that do not depend on how its curve is solved. */
final class KotlinCurveClass {
  /**
   * A class file holds no longer string than 65,535 bytes, and a longer constant crashes kotlinc.
   */
  private static final int LONGEST_STRING = 65_000;

  final KotlinMembers members;
  private final KotlinFile file;
  private final Listing out;
  private final KotlinScope scope;
  private final MemberNames names;
  private final @Nullable Adapter adapter;
  private final Set<String> inherited;

  KotlinCurveClass(MemberNames names, Language.Context context) {
    this.names = names;
    adapter = names.requested().adapter();
    inherited = adapter == null ? Set.of() : adapter.memberNames();
    Set<String> taken = new HashSet<>(inherited);
    taken.add(names.requested().name().simpleName());
    file = new KotlinFile(names.requested().name().packageName(), context, taken);
    out = file.out;
    scope = file.scope;
    members = new KotlinMembers(file, names.helper(ForJavaScript.ROOT_GUESS));
  }

  /** Prints the class, given what prints its companion's members and its nested objects. */
  SourceText source(String doc, Runnable companion, List<Nested> nested) {
    file.doc(doc);
    head();
    out.block(
        () -> {
          overrides();
          out.add("\npublic companion object").block(companion);
          nested.forEach(members::object);
        });
    if (members.hasGuessedARoot()) {
      file.nameFacade(names.requested().name().simpleName() + "_Roots");
      members.template(
          ForJavaScript.ROOT_GUESS_FUNCTION.formatted(names.helper(ForJavaScript.ROOT_GUESS)));
    }
    return file.source(names.requested().constant());
  }

  void constants(double min, double max, Curve.Notation notation, String css) {
    members.constant("MIN", "The least value from 0 to 1.", min);
    members.constant("MAX", "The greatest value from 0 to 1.", max);
    out.add("\n");
    file.doc(
        notation == Curve.Notation.PATH
            ? "The curve as a path, which CSS cannot spell."
            : "The curve in CSS.");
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
    if (adapter.suppressions().contains("deprecation")) {
      file.allowDeprecated();
    }
    file.optIn(type.optIns());
    out.add(declaration + " : " + scope.bind(type.packageName(), type.simpleNames()))
        .add(scope.qualified(type.arguments()) + (adapter.isInterface() ? "" : "()"));
  }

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
