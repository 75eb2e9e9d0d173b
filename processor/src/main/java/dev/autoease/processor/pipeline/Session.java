package dev.autoease.processor.pipeline;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.read.CheckedConstant;
import dev.autoease.processor.read.ClassNames;
import dev.autoease.processor.read.ConstantRules;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.Failsafe;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Owner;
import dev.autoease.processor.read.declaration.TypeRef;
import dev.autoease.processor.text.Quotes;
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

  private static final Comparator<Owner> BY_NAME =
      Comparator.comparing(owner -> owner.ref().module() + " " + owner.ref().qualifiedName());

  private final Host host;
  private final NameRegistry names;
  private final Outputs outputs;
  private final StaleReads staleReads;
  private final WrongClasses wrongClasses;

  /** The class of each constant that waits no more. */
  private final Map<ConstantRef, TypeRef> settled = new HashMap<>();

  private final Set<TypeRef> finished = new LinkedHashSet<>();

  public Session(Host host, boolean reports) {
    this.host = host;
    names = new NameRegistry(host);
    outputs = new Outputs(host, names, reports);
    staleReads = new StaleReads(host);
    wrongClasses = new WrongClasses(host, names);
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
  public List<TypeRef> round(List<TypeRef> sources, List<Owner> given, boolean last) {
    List<Owner> owners = given.stream().sorted(BY_NAME).toList();
    sources.forEach(names::addSource);
    owners.forEach(owner -> owner.constantsByRef().forEach(staleReads::verify));
    List<CheckedConstant> open = owners.stream().flatMap(this::checkUnsettled).toList();
    List<CheckedConstant> ready = last ? open : withoutWaiting(open);
    claimNames(owners, ready);
    wrongClasses.report(ready, open);
    staleReads.settle(ready);
    outputs.writeCurves(ready);
    owners.stream().filter(this::isSettled).forEach(this::finishOnce);
    return last ? List.of() : toReadAgain(owners);
  }

  /** Whether the next round has any use for an owner, which is slow to read. */
  public boolean wants(TypeRef owner) {
    return !finished.contains(owner) || staleReads.needsVerifying();
  }

  private Stream<CheckedConstant> checkUnsettled(Owner owner) {
    Set<ClassName> coming = ClassNames.forConstants(owner);
    boolean writable = host.language().canWritePackage(owner.ref().packageName());
    return owner.constantsByRef().entrySet().stream()
        .filter(each -> !settled.containsKey(each.getKey()))
        .map(each -> new ConstantRules(each.getKey(), each.getValue()).check(coming, writable));
  }

  private List<CheckedConstant> withoutWaiting(List<CheckedConstant> open) {
    Set<ConstantRef> stale = staleReads.suspectsAmong(open);
    return open.stream()
        .filter(each -> !each.isPending() && !stale.contains(each.place()))
        .toList();
  }

  /** Every name is claimed before any class is written, so that both sides see a collision. */
  private void claimNames(List<Owner> owners, List<CheckedConstant> ready) {
    for (Owner owner : owners) {
      ClassNames.forEnum(owner)
          .ifPresent(name -> names.claim(name, ConstantRef.wholeOf(owner.ref())));
    }
    for (CheckedConstant constant : ready) {
      settled.put(constant.place(), constant.className());
      names.claim(constant.className(), constant.place());
    }
  }

  private boolean isSettled(Owner owner) {
    return settled.keySet().containsAll(owner.constantsByRef().keySet());
  }

  private List<TypeRef> toReadAgain(List<Owner> owners) {
    return Stream.concat(
            owners.stream().filter(owner -> !isSettled(owner)).map(Owner::ref),
            staleReads.needsVerifying() ? finished.stream() : Stream.empty())
        .toList();
  }

  /** Writes what needs all of an owner's constants. */
  private void finishOnce(Owner owner) {
    ConstantRef whole = ConstantRef.wholeOf(owner.ref());
    if (finished.add(owner.ref())) {
      Failsafe.run(
          whole.label(),
          () -> {
            ClassNames.forEnum(owner).ifPresent(name -> outputs.writeEnum(owner, name, settled));
            outputs.writePage(owner);
          },
          problem -> host.report(whole, problem));
    }
  }
}
