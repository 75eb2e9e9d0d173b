package dev.autoease.processor.javac;

import com.sun.source.util.Trees;
import dev.autoease.processor.pipeline.Session;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.Failsafe;
import dev.autoease.processor.read.declaration.Members;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Owner;
import dev.autoease.processor.read.declaration.TypeRef;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/** Runs the pipeline in a Java compiler's rounds. */
public final class JavacRounds {
  /**
   * The marker of the first release is claimed too, or {@code -Xlint:processing} would warn of it.
   */
  public static final Set<String> ANNOTATIONS = Set.of(Members.EASING, FilerHost.GENERATED);

  private final ProcessingEnvironment environment;
  private final TypeFinder types;
  private final Reporter reporter;
  private final OwnerReader reader;
  private final GradleLedger ledger;
  private final Session session;
  private List<TypeRef> toReadAgain = List.of();

  public JavacRounds(ProcessingEnvironment environment) {
    this.environment = environment;
    Trees trees = Wrappers.treesBehind(environment);
    types = new TypeFinder(environment.getElementUtils(), trees);
    reporter = new Reporter(environment.getMessager(), types);
    reader = new OwnerReader(environment, trees);
    ledger = new GradleLedger(environment.getFiler(), trees);
    FilerHost host =
        new FilerHost(
            environment.getFiler(), environment.getSourceVersion(), types, reporter, ledger);
    session = new Session(host, writesReports(environment, host));
  }

  public void process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Failsafe.run(
        "this compilation",
        () -> generate(annotations, round),
        problem -> environment.getMessager().printMessage(Diagnostic.Kind.ERROR, problem.text()));
    if (round.processingOver()) {
      reporter.flush();
    }
  }

  private void generate(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Elements elements = environment.getElementUtils();
    Set<TypeElement> sources = ElementFilter.typesIn(round.getRootElements());
    sources.forEach(types::addSource);
    Set<TypeElement> owners = new LinkedHashSet<>();
    toReadAgain.forEach(owner -> types.find(owner).ifPresent(owners::add));
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().contentEquals(Members.EASING)) {
        ElementFilter.fieldsIn(round.getElementsAnnotatedWith(annotation))
            .forEach(constant -> owners.add((TypeElement) constant.getEnclosingElement()));
      }
    }
    toReadAgain =
        session.round(
            sources.stream().map(type -> Symbols.ref(elements, type)).toList(),
            owners.stream().flatMap(this::read).toList(),
            round.processingOver());
  }

  private Stream<Owner> read(TypeElement type) {
    return Failsafe.get(
        type.toString(),
        () -> {
          Owner owner = reader.read(type);
          ledger.watchTokens(owner, type);
          return Stream.of(owner);
        },
        problem -> {
          reporter.add(
              ConstantRef.wholeOf(Symbols.ref(environment.getElementUtils(), type)), problem);
          return Stream.empty();
        });
  }

  private static boolean writesReports(ProcessingEnvironment environment, FilerHost host) {
    Messager messager = environment.getMessager();
    boolean wanted =
        Session.wantsReports(
            environment.getOptions(), error -> messager.printMessage(Diagnostic.Kind.ERROR, error));
    if (wanted && host.sourcesGoAmongClasses()) {
      messager.printMessage(Diagnostic.Kind.WARNING, Message.REPORT_AMONG_CLASSES.format());
      return false;
    }
    return wanted;
  }
}
