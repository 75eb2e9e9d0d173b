package dev.autoease.processor.pipeline;

import dev.autoease.processor.curve.request.RequestedEnumClass;
import dev.autoease.processor.read.CheckedConstant;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.Failsafe;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Owner;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.read.declaration.TypeRef;
import dev.autoease.processor.text.JavaNames;
import dev.autoease.processor.text.Quotes;
import dev.autoease.processor.write.Language;
import dev.autoease.processor.write.ReportPage;
import dev.autoease.processor.write.SourceText;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;

/** Writes the classes and pages of constants that wait no more, and reports their problems. */
final class Outputs {
  /** So many curves are solved before any is written. More would only take more memory. */
  private static final int BATCH = 256;

  private final Host host;
  private final NameRegistry names;
  private final boolean reports;
  private final Set<TypeRef> written = new HashSet<>();
  private final Map<ConstantRef, String> figures = new HashMap<>();

  Outputs(Host host, NameRegistry names, boolean reports) {
    this.host = host;
    this.names = names;
    this.reports = reports;
  }

  /**
   * Solves on all cores. Only this thread talks to the compiler, and in the order of the constants.
   */
  void writeCurves(List<CheckedConstant> constants) {
    Map<TypeRef, Boolean> importsLibrary = new HashMap<>();
    for (int from = 0; from < constants.size(); from += BATCH) {
      List<ForkJoinTask<Generator.Result>> tasks = new ArrayList<>();
      for (CheckedConstant constant :
          constants.subList(from, Math.min(from + BATCH, constants.size()))) {
        List<Problem> problems = new ArrayList<>(constant.problems());
        names.collision(constant.className(), constant.place()).ifPresent(problems::add);
        boolean imports =
            importsLibrary.computeIfAbsent(constant.place().owner(), this::importsLibrary);
        Language.Context context = new Language.Context(constant.place().path(), imports);
        tasks.add(
            ForkJoinTask.adapt(
                new Generator(constant, problems, host.language(), context, reports)::generate));
      }
      ForkJoinTask.invokeAll(tasks).forEach(task -> write(task.join()));
    }
  }

  private boolean importsLibrary(TypeRef neighbour) {
    return host.language().libraryTypes().stream()
        .anyMatch(name -> names.exists(neighbour.sibling(name)));
  }

  private void write(Generator.Result result) {
    ConstantRef place = result.constant().place();
    result.problems().forEach(problem -> host.report(place, problem));
    result.figure().ifPresent(figure -> figures.put(place, figure));
    writeSource(place, result.constant().className(), result.source())
        .filter(problem -> result.problems().stream().allMatch(each -> each.message().isWarning()))
        .ifPresent(problem -> host.report(place, problem));
  }

  /** Writes the class that picks among an enum's constants, given the classes of all constants. */
  void writeEnum(Owner owner, TypeRef name, Map<ConstantRef, TypeRef> classes) {
    List<RequestedEnumClass.Case> cases = cases(owner, classes);
    ConstantRef whole = ConstantRef.wholeOf(owner.ref());
    if (!JavaNames.isTypeName(name.simpleName())) {
      // Where its constants have default names, they have an error each already.
      if (owner.constants().stream().allMatch(each -> each.members().has("name"))) {
        host.report(whole, Problem.of(Message.ENUM_NOT_JAVA, Quotes.of(name.simpleName())));
      }
      return;
    }
    Language language = host.language();
    boolean nameable =
        owner.asEnum().nameable() && owner.ref().isWritable(language::canWritePackage);
    RequestedEnumClass requested =
        new RequestedEnumClass(
            name.name(),
            owner.exposed(),
            whole.label(),
            nameable ? owner.ref().name() : null,
            owner.asEnum(),
            cases);
    Language.Context context = new Language.Context(whole.path(), importsLibrary(name));
    Optional<Problem> failure = writeSource(whole, name, language.enumClass(requested, context));
    names.collision(name, whole).or(() -> failure).ifPresent(each -> host.report(whole, each));
  }

  /** Returns the enum's constants that have a class, and reports those with no annotation. */
  private List<RequestedEnumClass.Case> cases(Owner owner, Map<ConstantRef, TypeRef> classes) {
    Map<String, TypeRef> byName = new HashMap<>();
    owner.constantsByRef().entrySet().stream()
        .filter(each -> owner.isEnumConstant(each.getValue()))
        .forEach(each -> byName.put(each.getKey().name(), classes.get(each.getKey())));
    List<String> constants = owner.asEnum().constants();
    List<RequestedEnumClass.Case> cases = new ArrayList<>();
    for (String constant : constants) {
      TypeRef curve = byName.get(constant);
      if (curve == null) {
        host.report(
            new ConstantRef(owner.ref(), constant, 0),
            Problem.of(Message.ENUM_INCOMPLETE, constant, owner.ref().simpleName()));
      } else if (written.contains(curve)) {
        cases.add(new RequestedEnumClass.Case(constant, constants.indexOf(constant), curve.name()));
      }
    }
    return cases;
  }

  /** Hands a class to the compiler, unless a class of that name must stay or is there already. */
  private Optional<Problem> writeSource(ConstantRef origin, TypeRef name, SourceText source) {
    if (!name.isWritable(host.language()::canWritePackage)
        || names.taken(name).isPresent()
        || !written.add(name)) {
      return Optional.empty();
    }
    if (names.isSource(name)) {
      return host.find(name).flatMap(Host.Existing::stamp).equals(Optional.of(source.stamp()))
          ? Optional.empty()
          : Optional.of(Problem.of(Message.STALE_SOURCE, name.simpleName()));
    }
    return Failsafe.get(origin.label(), () -> hand(origin, name, source), Optional::of);
  }

  private Optional<Problem> hand(ConstantRef origin, TypeRef name, SourceText source) {
    try {
      host.writeSource(origin.owner(), name.name(), source);
      return Optional.empty();
    } catch (IOException | InvalidPathException e) {
      return Optional.of(Problem.of(Message.CANNOT_WRITE, name.simpleName(), e.getMessage()));
    }
  }

  void writePage(Owner owner) {
    TypeRef ref = owner.ref();
    List<String> own =
        owner.constantsByRef().keySet().stream()
            .map(figures::remove)
            .filter(Objects::nonNull)
            .toList();
    String file = ref.path(".") + ".easings.html";
    try {
      if (!own.isEmpty()) {
        host.writePage(ref, file, ReportPage.page(ref.qualifiedName(), own));
      }
    } catch (IOException | IllegalArgumentException e) {
      host.report(ConstantRef.wholeOf(ref), Problem.of(Message.CANNOT_WRITE, file, e.getMessage()));
    }
  }
}
