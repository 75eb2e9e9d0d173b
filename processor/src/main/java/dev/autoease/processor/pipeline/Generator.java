package dev.autoease.processor.pipeline;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.FilerHost;
import dev.autoease.processor.OwnerReader;
import dev.autoease.processor.Reporter;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.declaration.Owner;
import dev.autoease.processor.emit.CurveClass;
import dev.autoease.processor.emit.EnumClass;
import dev.autoease.processor.emit.Placeholder;
import dev.autoease.processor.emit.SourceText;
import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Problem;
import dev.autoease.processor.model.EnumTarget;
import dev.autoease.processor.model.Settings;
import dev.autoease.processor.model.Target;
import dev.autoease.processor.plan.Plan;
import dev.autoease.processor.plan.Planner;
import dev.autoease.processor.rules.CheckedConstant;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** Writes the class of each declaration: the real one, or a placeholder and an error. */
final class Generator {
  private final ProcessingEnvironment environment;
  private final NameRegistry names;
  private final Reporter reporter;
  private final FilerHost reports;
  private final Set<ClassName> written = new HashSet<>();

  Generator(
      ProcessingEnvironment environment, NameRegistry names, Reporter reporter, FilerHost reports) {
    this.environment = environment;
    this.names = names;
    this.reporter = reporter;
    this.reports = reports;
  }

  void writeCurve(Owner owner, TypeElement type, String constant, CheckedConstant declaration) {
    Target target = declaration.target();
    List<Problem> problems = new ArrayList<>(declaration.problems());
    if (isFree(owner, target.name(), target.constant(), problems)) {
      owner.classes().put(constant, target.name());
      TypeSpec spec =
          solve(owner, constant, declaration, problems)
              .orElseGet(() -> Placeholder.of(target, declaration.settings().extras()));
      write(owner, type, target.name(), spec, problems);
    }
    problems.forEach(problem -> reporter.add(owner.ref(), constant, problem));
  }

  private Optional<TypeSpec> solve(
      Owner owner, String constant, CheckedConstant declaration, List<Problem> problems) {
    Curve curve = declaration.curve();
    if (curve == null || !problems.isEmpty()) {
      return Optional.empty();
    }
    Settings settings = declaration.settings();
    try {
      Optional<Plan> plan = Planner.plan(curve, settings);
      if (plan.isEmpty()) {
        problems.add(Problem.of(Message.NO_KERNEL, curve.css()));
        return Optional.empty();
      }
      reports.add(owner, constant, declaration.target(), settings, plan.get());
      return Optional.of(CurveClass.of(declaration.target(), settings, plan.get()));
    } catch (RuntimeException e) {
      problems.add(Problem.of(Message.INTERNAL, curve.css(), e));
      return Optional.empty();
    }
  }

  void writeEnum(Owner owner, TypeElement type) {
    ClassName name = OwnerReader.className(type).orElse(null);
    if (name == null) {
      return;
    }
    EnumTarget target =
        new OwnerReader(environment.getElementUtils())
            .read(
                type,
                name,
                owner.classes(),
                (constant, problem) -> reporter.add(owner.ref(), constant, problem));
    List<Problem> problems = new ArrayList<>();
    if (isFree(owner, name, owner.ref().name(), problems)) {
      write(owner, type, name, EnumClass.of(target), problems);
    }
    problems.forEach(problem -> reporter.add(owner.ref(), "", problem));
  }

  /** Adds any collision to the problems, and tells whether a file of that name may be written. */
  private boolean isFree(Owner owner, ClassName name, String claimant, List<Problem> problems) {
    Optional<Problem> taken = names.takenByUser(owner.ref(), name);
    taken.or(() -> names.rival(name, claimant)).ifPresent(problems::add);
    return taken.isEmpty() && written.add(name);
  }

  private void write(
      Owner owner, TypeElement origin, ClassName name, TypeSpec spec, List<Problem> problems) {
    String text =
        SourceText.of(
            name.packageName(),
            spec,
            simpleName -> names.exists(owner.ref(), name.peerClass(simpleName)));
    try (Writer writer =
        environment.getFiler().createSourceFile(name.canonicalName(), origin).openWriter()) {
      writer.write(text);
    } catch (IOException e) {
      problems.add(
          Problem.of(Message.CANNOT_WRITE, name.simpleName(), String.valueOf(e.getMessage())));
    }
  }
}
