package dev.autoease.processor;

import com.google.auto.service.AutoService;
import dev.autoease.processor.declaration.ConstantRef;
import dev.autoease.processor.declaration.Members;
import dev.autoease.processor.declaration.Owner;
import dev.autoease.processor.declaration.TypeRef;
import dev.autoease.processor.message.Failsafe;
import dev.autoease.processor.message.Message;
import dev.autoease.processor.pipeline.Session;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Messager;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Generates a class for each constant annotated with {@code dev.autoease.Easing}. */
@AutoService(Processor.class)
public final class EasingProcessor extends AbstractProcessor {
  private final Reporter reporter = new Reporter();
  private @Nullable Session session;
  private List<TypeRef> waiting = List.of();

  /** Creates the processor, as the compiler does. */
  public EasingProcessor() {}

  /** The marker annotation is claimed too, or {@code -Xlint:processing} would warn of it. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Members.EASING, FilerHost.GENERATED);
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(Session.REPORT_OPTION);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Only our own two are claimed.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (session == null) {
      session = start();
    }
    Elements elements = processingEnv.getElementUtils();
    Set<TypeElement> owners = new LinkedHashSet<>();
    waiting.forEach(owner -> Symbols.find(elements, owner).ifPresent(owners::add));
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().contentEquals(Members.EASING)) {
        ElementFilter.fieldsIn(round.getElementsAnnotatedWith(annotation))
            .forEach(constant -> owners.add((TypeElement) constant.getEnclosingElement()));
      }
    }
    waiting =
        session.round(
            ElementFilter.typesIn(round.getRootElements()).stream()
                .map(type -> Symbols.ref(elements, type))
                .toList(),
            owners.stream().flatMap(this::read).toList(),
            round.processingOver());
    if (round.processingOver()) {
      reporter.flush(processingEnv);
    }
    return true;
  }

  private Stream<Owner> read(TypeElement type) {
    return Failsafe.get(
        type.toString(),
        () -> Stream.of(new OwnerReader(processingEnv).read(type)),
        problem -> {
          reporter.add(
              ConstantRef.wholeOf(Symbols.ref(processingEnv.getElementUtils(), type)), problem);
          return Stream.empty();
        });
  }

  private Session start() {
    Messager messager = processingEnv.getMessager();
    FilerHost host = new FilerHost(processingEnv, reporter);
    boolean wanted =
        Session.wantsReports(
            processingEnv.getOptions(),
            error -> messager.printMessage(Diagnostic.Kind.ERROR, error));
    if (wanted && host.sourcesGoAmongClasses()) {
      messager.printMessage(Diagnostic.Kind.WARNING, Message.REPORT_AMONG_CLASSES.format());
      return new Session(host, false);
    }
    return new Session(host, wanted);
  }
}
