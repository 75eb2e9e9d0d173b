package dev.autoease.processor.pipeline;

import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.read.ClassNames;
import dev.autoease.processor.read.ConstantRules;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.Failsafe;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Owner;
import dev.autoease.processor.read.declaration.TypeRef;
import dev.autoease.processor.text.Quotes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One compilation. Each constant waits only for what it refers to itself, never for its whole
 * owner, which may refer to the very classes that are to be generated.
 */
public final class Session {
  public static final String REPORT_OPTION = "autoease.report";

  private final Host host;
  private final NameRegistry names;
  private final Outputs outputs;
  private final StaleReads staleReads;
  private final CopiedLines copiedLines = new CopiedLines();

  /** The class of each constant that waits no more. */
  private final Map<ConstantRef, TypeRef> settled = new HashMap<>();

  private final Set<TypeRef> finished = new LinkedHashSet<>();

  public Session(Host host, boolean reports) {
    this.host = host;
    names = new NameRegistry(host);
    outputs = new Outputs(host, names, reports);
    staleReads = new StaleReads(host);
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
   * Generates what can be, and returns the owners to be given again in the next round. After the
   * last one there are none.
   *
   * @param sources top-level types of this compilation, at least those in the packages of the
   *     owners
   */
  public List<TypeRef> round(List<TypeRef> sources, List<Owner> owners, boolean last) {
    sources.forEach(names::addSource);
    List<Owner> sorted =
        owners.stream()
            .sorted(
                Comparator.comparing(
                    each -> each.ref().module() + " " + each.ref().qualifiedName()))
            .toList();
    sorted.forEach(owner -> owner.constantsByRef().forEach(staleReads::verify));
    List<Job> open = sorted.stream().flatMap(this::openJobs).toList();
    Set<ConstantRef> suspects = staleReads.suspectsAmong(open);
    List<Job> ready =
        open.stream()
            .filter(job -> last || !(job.checked().isPending() || suspects.contains(job.place())))
            .toList();

    // Every name is claimed before any class is written, so that both sides see a collision.
    for (Owner owner : sorted) {
      ClassNames.forEnum(owner)
          .ifPresent(name -> names.claim(name, ConstantRef.wholeOf(owner.ref())));
    }
    for (Job job : ready) {
      settled.put(job.place(), job.className());
      staleReads.noteSettled(job);
      names.claim(job.className(), job.place());
      copiedLines.add(job.place(), job.constant(), job.checked().requested().name());
    }
    Set<TypeRef> coming = open.stream().map(Job::className).collect(toSet());
    for (Job job : ready) {
      GuessedNames.in(job, name -> coming.contains(name) || names.exists(name))
          .ifPresent(problem -> host.report(job.place(), problem));
      staleReads.circularity(job).ifPresent(problem -> host.report(job.place(), problem));
    }
    copiedLines.report(host, names);
    outputs.writeCurves(ready);

    List<TypeRef> again = new ArrayList<>();
    for (Owner owner : sorted) {
      if (!settled.keySet().containsAll(owner.constantsByRef().keySet())) {
        again.add(owner.ref());
      } else if (finished.add(owner.ref())) {
        Failsafe.run(
            owner.ref().path("."),
            () -> finish(owner),
            problem -> host.report(ConstantRef.wholeOf(owner.ref()), problem));
      }
    }
    if (staleReads.needsVerifying() && !last) {
      again.addAll(finished);
    }
    return again;
  }

  /** Whether the next round has any use for an owner, which is slow to read. */
  public boolean wants(TypeRef owner) {
    return !finished.contains(owner) || staleReads.needsVerifying();
  }

  private Stream<Job> openJobs(Owner owner) {
    Set<ClassName> coming = ClassNames.forConstants(owner);
    boolean writable = host.language().canWritePackage(owner.ref().packageName());
    return owner.constantsByRef().entrySet().stream()
        .filter(each -> !settled.containsKey(each.getKey()))
        .map(
            each ->
                new Job(
                    each.getKey(),
                    each.getValue(),
                    ConstantRules.check(owner.ref(), each.getValue(), coming, writable)));
  }

  /** Writes what needs all of an owner's constants. */
  private void finish(Owner owner) {
    Map<String, TypeRef> entries = new HashMap<>();
    owner
        .constantsByRef()
        .forEach(
            (place, constant) -> {
              if (owner.isEnumConstant(constant)) {
                entries.put(constant.name(), Objects.requireNonNull(settled.get(place)));
              }
            });
    ClassNames.forEnum(owner).ifPresent(name -> outputs.writeEnum(owner, name, entries));
    outputs.writePage(owner);
  }
}
