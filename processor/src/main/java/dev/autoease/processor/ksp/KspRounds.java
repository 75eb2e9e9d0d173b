package dev.autoease.processor.ksp;

import com.google.devtools.ksp.ApiFeatures;
import com.google.devtools.ksp.ApiFeaturesBuilderKt;
import com.google.devtools.ksp.processing.KSPLogger;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.processing.SymbolProcessor;
import com.google.devtools.ksp.processing.SymbolProcessorEnvironment;
import com.google.devtools.ksp.symbol.KSAnnotated;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSFile;
import dev.autoease.processor.pipeline.Session;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.Failsafe;
import dev.autoease.processor.read.declaration.Owner;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.read.declaration.TypeRef;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kotlin.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Runs the pipeline in KSP's rounds. KSP starts another round only after a source is written, and
 * does not say which round is the last. So while a constant waits, each round writes a probe file.
 * A round that brings nothing but those probes counts as the last.
 */
final class KspRounds implements SymbolProcessor {
  /** Another processor may answer each of our probes with a file of its own, for ever. */
  private static final int MOST_ROUNDS_WITHOUT_PROGRESS = 20;

  private final Task task;
  private final KspHost host;
  private final SourceFiles files = new SourceFiles();
  private final Probes probes;
  private final SourceSets sourceSets;
  private final Session session;

  /** Symbols go stale between rounds, so the files with curves are read anew in each. */
  private final Set<String> paths = new HashSet<>();

  private int roundsWithoutProgress;
  private boolean isIdle;
  private @Nullable AnnotationFile unwritten;

  KspRounds(SymbolProcessorEnvironment environment, Task task) {
    this.task = task;
    KSPLogger logger = environment.getLogger();
    unwritten = task.annotation().map(name -> new AnnotationFile(task, name, logger)).orElse(null);
    host = new KspHost(environment.getCodeGenerator(), logger, files, task);
    probes = new Probes(environment.getCodeGenerator());
    sourceSets = new SourceSets(task, this::log);
    boolean reports =
        Session.wantsReports(environment.getOptions(), error -> logger.error(error, null));
    session = new Session(host, reports);
  }

  /** Without this, KSP hides a function's context parameters. Older releases never call it. */
  @Override
  public ApiFeatures getApiFeatures() {
    return ApiFeaturesBuilderKt.buildApiFeatures(
        features -> {
          features.setEnableContextParameters(true);
          features.setEnableBackingFields(false);
          return Unit.INSTANCE;
        });
  }

  @Override
  public List<KSAnnotated> process(Resolver resolver) {
    Failsafe.run(
        "this module", () -> round(resolver), problem -> host.log(problem, "@Easing", null));
    return List.of();
  }

  private void round(Resolver resolver) {
    AnnotationFile annotation = unwritten;
    unwritten = null;
    if (annotation != null && annotation.write(resolver, probes, sourceSets)) {
      return;
    }
    List<KSFile> newFiles = Declarations.stream(resolver.getNewFiles()).toList();
    if (isIdle && newFiles.stream().allMatch(host::hasWritten)) {
      // This is the round that our own classes set off, and they hold no curves.
      return;
    }
    boolean last = isLast(newFiles, probes.read(newFiles));
    task.filesWithCurves(resolver).forEach(file -> paths.add(file.getFilePath()));
    List<KSFile> withCurves =
        Declarations.stream(resolver.getAllFiles())
            .filter(file -> paths.contains(file.getFilePath()))
            .sorted(Comparator.comparing(KSFile::getFilePath))
            .toList();
    files.startRound(resolver, withCurves);
    Map<TypeRef, OwnerSymbols> owners =
        OwnerSymbols.in(resolver, task, sourceSets, withCurves, this::log);
    host.startRound(resolver, owners);
    KspOwnerReader reader = new KspOwnerReader(resolver, task, probes);
    List<Owner> unfinished =
        owners.values().stream()
            .filter(owner -> session.wants(owner.ref()))
            .flatMap(owner -> read(reader, owner))
            .toList();
    int written = host.sourceCount();
    List<TypeRef> waiting = session.round(List.copyOf(files.topLevelTypes()), unfinished, last);
    probes.write(
        owners.values().stream().filter(owner -> waiting.contains(owner.ref())).toList(),
        files.dependencies(List.of()));
    if (!task.isCommon()) {
      keepExpectedCurvesInSight(withCurves);
    }
    // An error ends the rounds, so it waits until every class is there for other code to resolve.
    if (waiting.isEmpty() && host.sourceCount() == written) {
      host.flush();
    }
    isIdle = waiting.isEmpty() && !host.hasProblems();
  }

  /**
   * An actual enum is compared with its expected one, which an incremental run is given only if
   * some output depends on it.
   */
  private void keepExpectedCurvesInSight(List<KSFile> withCurves) {
    withCurves.stream()
        .flatMap(Declarations::within)
        .filter(each -> Declarations.isExpected(each) && task.curveOf(each).isPresent())
        .findFirst()
        .map(each -> each.getPackageName().asString())
        .ifPresent(name -> probes.writeIfNone(name, files.dependencies(List.of())));
  }

  private void log(KSDeclaration constant, Problem problem) {
    host.log(problem, Declarations.name(constant), constant);
  }

  /** Tells by the files that a round brings, and by whether a probe among them gave a value. */
  private boolean isLast(List<KSFile> newFiles, boolean learnt) {
    boolean progress = learnt || newFiles.stream().anyMatch(host::hasWritten);
    roundsWithoutProgress = progress ? 0 : roundsWithoutProgress + 1;
    return roundsWithoutProgress > MOST_ROUNDS_WITHOUT_PROGRESS
        || (!learnt && newFiles.stream().allMatch(probes::isProbe));
  }

  private Stream<Owner> read(KspOwnerReader reader, OwnerSymbols owner) {
    return Failsafe.get(
        owner.ref().path("."),
        () -> Stream.of(reader.read(owner)),
        problem -> {
          host.report(ConstantRef.wholeOf(owner.ref()), problem);
          return Stream.empty();
        });
  }

  @Override
  public void finish() {
    probes.empty();
  }

  @Override
  public void onError() {
    probes.empty();
  }
}
