package dev.autoease.processor.pipeline;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.declaration.Constant;
import dev.autoease.processor.declaration.Owner;
import dev.autoease.processor.declaration.TypeRef;
import dev.autoease.processor.emit.EnumClass;
import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Problem;
import dev.autoease.processor.model.EnumTarget;
import dev.autoease.processor.model.Stamp;
import dev.autoease.processor.model.Target;
import dev.autoease.processor.report.ReportPage;
import dev.autoease.processor.rules.CheckedConstant;
import dev.autoease.processor.rules.ClassNames;
import dev.autoease.processor.rules.ConstantRules;
import dev.autoease.processor.text.Quotes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One compilation. Each constant waits only for what it refers to itself, never for its whole
 * owner, which may refer to the very classes that are to be generated.
 */
public final class Session {
  public static final String REPORT_OPTION = "autoease.report";

  private final Host host;
  private final boolean reports;
  private final NameRegistry names;
  private final SourceWriter writer;
  private final CopiedLines copiedLines = new CopiedLines();

  /** The class of each constant that waits no more, by owner and name. */
  private final Map<TypeRef, Map<String, ClassName>> settled = new HashMap<>();

  private final Map<String, String> figures = new HashMap<>();

  public Session(Host host, boolean reports) {
    this.host = host;
    this.reports = reports;
    names = new NameRegistry(host);
    writer = new SourceWriter(host, names);
  }

  /** Reads the report's option. One that is given without a value may map to null. */
  public static boolean wantsReports(Map<String, String> options, Consumer<String> error) {
    String value = Objects.requireNonNullElse(options.getOrDefault(REPORT_OPTION, "false"), "true");
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      error.accept(Message.BAD_REPORT_OPTION.format(Quotes.of(value)));
    }
    return value.equalsIgnoreCase("true");
  }

  /**
   * Generates what can be, and returns the owners to be given again in the next round.
   *
   * @param sources the top-level types that are new in this round
   */
  public List<TypeRef> round(List<TypeRef> sources, List<Owner> owners, boolean last) {
    sources.forEach(names::addSource);
    List<TypeRef> waiting = new ArrayList<>();
    // Every name is claimed before any class is written, so that both sides see a collision.
    List<Runnable> writes = new ArrayList<>();
    for (Owner owner :
        owners.stream().sorted(Comparator.comparing(each -> each.ref().toString())).toList()) {
      ClassNames.forEnum(owner).ifPresent(name -> names.claim(name, enumOrigin(owner)));
      Map<String, ClassName> classes = settled.computeIfAbsent(owner.ref(), key -> new HashMap<>());
      Set<ClassName> coming = ClassNames.forConstants(owner);
      for (Constant constant : owner.constants()) {
        CheckedConstant checked = ConstantRules.check(owner.ref(), constant, coming);
        Target target = checked.target();
        if ((last || !checked.isPending())
            && classes.putIfAbsent(constant.name(), target.name()) == null) {
          names.claim(new TypeRef(owner.ref().module(), target.name()), target.constant());
          copiedLines.add(owner.ref(), constant, target.name());
          writes.add(() -> writeCurve(owner.ref(), constant.name(), checked));
        }
      }
      if (classes.size() < owner.constants().size()) {
        waiting.add(owner.ref());
      } else {
        ClassNames.forEnum(owner)
            .ifPresent(name -> writes.add(() -> writeEnum(owner, name, classes)));
        writes.add(() -> writePage(owner));
      }
    }
    writes.forEach(Runnable::run);
    if (last) {
      copiedLines.report(host);
    }
    return waiting;
  }

  private void writeCurve(TypeRef owner, String constant, CheckedConstant checked) {
    TypeRef name = new TypeRef(owner.module(), checked.target().name());
    Generator.Result result =
        Generator.generate(checked, collision(name, checked.target().constant()).stream().toList());
    result.problems().forEach(problem -> host.report(owner, constant, problem));
    result
        .figure()
        .filter(figure -> reports)
        .ifPresent(figure -> figures.put(owner + constant, figure.get()));
    writer
        .write(owner, checked.target().constant(), name, result.type())
        .filter(problem -> result.problems().isEmpty())
        .ifPresent(problem -> host.report(owner, constant, problem));
  }

  private void writeEnum(Owner owner, TypeRef name, Map<String, ClassName> classes) {
    List<EnumTarget.Case> cases = new ArrayList<>();
    for (String constant : owner.enumConstants()) {
      ClassName curve = classes.get(constant);
      if (curve == null) {
        host.report(
            owner.ref(),
            constant,
            Problem.of(Message.ENUM_INCOMPLETE, constant, owner.ref().name().simpleName()));
      } else if (writer.hasWritten(new TypeRef(name.module(), curve))) {
        cases.add(new EnumTarget.Case(constant, owner.enumConstants().indexOf(constant), curve));
      }
    }
    EnumTarget target =
        new EnumTarget(
            name.name(),
            owner.exposed(),
            owner.ref().name(),
            owner.nameable(),
            owner.deprecated(),
            cases);
    Optional<Problem> failure =
        writer.write(owner.ref(), enumOrigin(owner), name, EnumClass.of(target));
    collision(name, enumOrigin(owner))
        .or(() -> failure)
        .ifPresent(problem -> host.report(owner.ref(), "", problem));
  }

  private static String enumOrigin(Owner owner) {
    return owner.ref().path(".") + "." + Stamp.WHOLE_ENUM;
  }

  private Optional<Problem> collision(TypeRef name, String claimant) {
    return names.taken(name).or(() -> names.rival(name, claimant));
  }

  private void writePage(Owner owner) {
    TypeRef ref = owner.ref();
    List<String> own =
        owner.constants().stream()
            .map(constant -> figures.remove(ref + constant.name()))
            .filter(Objects::nonNull)
            .toList();
    String file = ref.path(".") + ".easings.html";
    try {
      if (!own.isEmpty()) {
        host.writePage(ref, file, ReportPage.page(ref.name().canonicalName(), own));
      }
    } catch (IOException | IllegalArgumentException e) {
      host.report(ref, "", Problem.of(Message.CANNOT_WRITE, file, e.getMessage()));
    }
  }
}
