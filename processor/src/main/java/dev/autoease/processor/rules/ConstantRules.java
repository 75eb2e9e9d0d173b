package dev.autoease.processor.rules;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.Symbols;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.declaration.Members;
import dev.autoease.processor.message.Findings;
import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Problem;
import dev.autoease.processor.model.Adapter;
import dev.autoease.processor.model.Extra;
import dev.autoease.processor.model.Settings;
import dev.autoease.processor.model.Target;
import dev.autoease.processor.text.Decimals;
import dev.autoease.processor.text.Quotes;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Reads annotated constants. */
public record ConstantRules(ProcessingEnvironment environment) {
  /** Returns a type's annotated constants in source order, which ECJ's own search does not keep. */
  public static List<VariableElement> constantsOf(TypeElement owner) {
    return ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
        .filter(field -> Members.mirror(field, Members.EASING).isPresent())
        .toList();
  }

  public CheckedConstant read(TypeElement owner, VariableElement field) {
    Members members = new Members(Members.mirror(field, Members.EASING).orElseThrow());
    Findings findings = new Findings();
    for (String member : members.unresolved()) {
      findings.addPending(Problem.of(Message.UNRESOLVED, "A name in " + member).at(member));
    }
    if (!Symbols.isStaticFinal(field)) {
      findings.add(Problem.of(Message.NOT_STATIC_FINAL, field.getSimpleName()));
    }
    Optional<Curve> curve = new CurveRules(field, members, findings).read();
    curve.ifPresent(valid -> ShapeRules.check(valid, members, findings));
    Settings settings = settings(members, findings);
    ClassName name =
        ClassName.get(Symbols.packageName(owner), simpleName(owner, field, members, findings));
    Optional<Adapter> adapter =
        field.getKind() == ElementKind.ENUM_CONSTANT
            ? Optional.empty()
            : new AdapterRules(environment, name, findings).read(field.asType(), settings.extras());
    Target target =
        new Target(
            name, Symbols.isExposed(field), Symbols.pathName(field, "."), adapter.orElse(null));
    return new CheckedConstant(
        target, settings, curve.orElse(null), findings.problems(), findings.isPending());
  }

  private static Settings settings(Members members, Findings findings) {
    double tolerance = members.numbers("tolerance").stream().findFirst().orElse(Settings.TIGHTEST);
    if (!(tolerance >= Settings.TIGHTEST && tolerance <= Settings.LOOSEST)) {
      findings.add(
          Problem.of(Message.TOLERANCE_OUT_OF_RANGE, Decimals.shortest(tolerance)).at("tolerance"));
    }
    Set<Extra> extras = EnumSet.noneOf(Extra.class);
    members.constants("with").forEach(extra -> extras.add(Extra.valueOf(extra)));
    return new Settings(
        tolerance,
        members.constants("strategy").contains("TABLE"),
        members.constants("outside").contains("EXTRAPOLATE"),
        extras);
  }

  /** Returns the default name in place of an invalid one, for the placeholder to take. */
  private static String simpleName(
      TypeElement owner, VariableElement field, Members members, Findings findings) {
    String byDefault = ClassNames.forConstant(owner, field.getSimpleName().toString());
    String name = members.text("name").filter(given -> !given.isEmpty()).orElse(byDefault);
    if (ClassNames.isValid(name)) {
      return name;
    }
    findings.add(Problem.of(Message.INVALID_NAME, Quotes.of(name)).at("name"));
    return byDefault;
  }
}
