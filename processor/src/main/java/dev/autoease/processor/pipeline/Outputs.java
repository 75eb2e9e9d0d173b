package dev.autoease.processor.pipeline;

import dev.autoease.processor.curve.request.RequestedEnumClass;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.EnumType;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Owner;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.read.declaration.TypeRef;
import dev.autoease.processor.text.JavaNames;
import dev.autoease.processor.text.Quotes;
import dev.autoease.processor.write.Language;
import dev.autoease.processor.write.ReportPage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;

/** Writes the classes and pages of constants that wait no more, and reports their problems. */
final class Outputs {
  /** So many curves are solved before any is written. More would only take more memory. */
  private static final int BATCH = 256;

  private final Host host;
  private final NameRegistry names;
  private final boolean reports;
  private final SourceWriter writer;
  private final Map<ConstantRef, String> figures = new HashMap<>();

  Outputs(Host host, NameRegistry names, boolean reports) {
    this.host = host;
    this.names = names;
    this.reports = reports;
    writer = new SourceWriter(host, names);
  }

  /** Solves on all cores. Only this thread talks to the compiler, and in the order of the jobs. */
  void writeCurves(List<Job> jobs) {
    Map<TypeRef, Boolean> importsLibrary = new HashMap<>();
    for (int from = 0; from < jobs.size(); from += BATCH) {
      List<ForkJoinTask<Generator.Result>> tasks = new ArrayList<>();
      for (Job job : jobs.subList(from, Math.min(from + BATCH, jobs.size()))) {
        List<Problem> problems = new ArrayList<>(job.checked().problems());
        names.collision(job.className(), job.place()).ifPresent(problems::add);
        boolean imports = importsLibrary.computeIfAbsent(job.place().owner(), this::importsLibrary);
        Language.Context context = new Language.Context(job.place().path(), imports);
        tasks.add(
            ForkJoinTask.adapt(
                new Generator(job, problems, host.language(), context, reports)::generate));
      }
      ForkJoinTask.invokeAll(tasks).forEach(task -> write(task.join()));
    }
  }

  private boolean importsLibrary(TypeRef neighbour) {
    return host.language().libraryTypes().stream()
        .anyMatch(name -> names.exists(neighbour.sibling(name)));
  }

  private void write(Generator.Result result) {
    ConstantRef place = result.job().place();
    result.problems().forEach(problem -> host.report(place, problem));
    result.figure().ifPresent(figure -> figures.put(place, figure));
    writer
        .write(place, result.job().className(), result.source())
        .filter(problem -> result.problems().stream().allMatch(each -> each.message().isWarning()))
        .ifPresent(problem -> host.report(place, problem));
  }

  /**
   * Writes the class that picks among an enum's constants, given the classes of the annotated ones.
   */
  void writeEnum(Owner owner, TypeRef name, Map<String, TypeRef> classes) {
    EnumType type = owner.asEnum();
    List<RequestedEnumClass.Case> cases = new ArrayList<>();
    for (String constant : type.constants()) {
      TypeRef curve = classes.get(constant);
      if (curve == null) {
        host.report(
            new ConstantRef(owner.ref(), constant, 0),
            Problem.of(Message.ENUM_INCOMPLETE, constant, owner.ref().simpleName()));
      } else if (writer.hasWritten(curve)) {
        cases.add(
            new RequestedEnumClass.Case(
                constant, type.constants().indexOf(constant), curve.name()));
      }
    }
    ConstantRef whole = ConstantRef.wholeOf(owner.ref());
    if (!JavaNames.isTypeName(name.path(""))) {
      // Where its constants have default names, they have an error each already.
      if (owner.constants().stream().allMatch(each -> each.members().has("name"))) {
        host.report(whole, Problem.of(Message.ENUM_NOT_JAVA, Quotes.of(name.path(""))));
      }
      return;
    }
    RequestedEnumClass requested =
        new RequestedEnumClass(
            name.name(),
            owner.exposed(),
            owner.ref().path("."),
            type.nameable() && owner.ref().isWritable(host.language()::canWritePackage)
                ? owner.ref().name()
                : null,
            type.expected(),
            type.deprecated(),
            type.optIns(),
            cases);
    Optional<Problem> failure =
        writer.write(
            whole,
            name,
            host.language()
                .enumClass(requested, new Language.Context(whole.path(), importsLibrary(name))));
    names
        .collision(name, whole)
        .or(() -> failure)
        .ifPresent(problem -> host.report(whole, problem));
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
