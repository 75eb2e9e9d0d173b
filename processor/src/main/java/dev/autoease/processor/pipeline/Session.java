package dev.autoease.processor.pipeline;

import dev.autoease.processor.FilerHost;
import dev.autoease.processor.OwnerReader;
import dev.autoease.processor.Reporter;
import dev.autoease.processor.declaration.Members;
import dev.autoease.processor.declaration.Owner;
import dev.autoease.processor.declaration.TypeRef;
import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Problem;
import dev.autoease.processor.rules.CheckedConstant;
import dev.autoease.processor.rules.ConstantRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Decides what is done in which round. Each constant waits only for what it refers to itself, never
 * for its whole owner, which may refer to the very classes that are to be generated.
 */
public final class Session {
  private final Elements elements;
  private final ConstantRules reader;
  private final Reporter reporter;
  private final NameRegistry names;
  private final FilerHost reports;
  private final Generator generator;

  private final Map<TypeRef, Owner> unfinished =
      new TreeMap<>(Comparator.comparing(TypeRef::name).thenComparing(TypeRef::module));

  public Session(ProcessingEnvironment environment) {
    elements = environment.getElementUtils();
    reader = new ConstantRules(environment);
    reporter = new Reporter(environment);
    names = new NameRegistry(elements);
    reports = new FilerHost(environment, reporter);
    generator = new Generator(environment, names, reporter, reports);
  }

  public void run(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    ElementFilter.typesIn(round.getRootElements()).forEach(names::addSource);
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().contentEquals(Members.EASING)) {
        round.getElementsAnnotatedWith(annotation).forEach(this::discover);
      }
    }
    // Every name is claimed before any class is written, so that a collision is seen from both
    // sides.
    List<Runnable> writes = new ArrayList<>();
    for (Owner owner : List.copyOf(unfinished.values())) {
      owner
          .ref()
          .find(elements)
          .ifPresent(type -> advance(owner, type, round.processingOver(), writes));
    }
    writes.forEach(Runnable::run);
    if (round.processingOver()) {
      reporter.flush();
    }
  }

  private void discover(Element constant) {
    if (constant.getEnclosingElement() instanceof TypeElement type) {
      TypeRef ref = TypeRef.of(elements, type);
      if (unfinished.putIfAbsent(ref, new Owner(ref)) == null) {
        OwnerReader.className(type).ifPresent(name -> names.claim(name, ref.name()));
      }
    }
  }

  private void advance(Owner owner, TypeElement type, boolean lastRound, List<Runnable> writes) {
    List<VariableElement> fields = ConstantRules.constantsOf(type);
    boolean waiting = false;
    for (VariableElement field : fields) {
      String constant = field.getSimpleName().toString();
      if (owner.settled().contains(constant)) {
        continue;
      }
      try {
        CheckedConstant declaration = reader.read(type, field);
        if (declaration.pending() && !lastRound) {
          waiting = true;
          continue;
        }
        names.claim(declaration.target().name(), declaration.target().constant());
        writes.add(() -> generator.writeCurve(owner, type, constant, declaration));
      } catch (RuntimeException e) {
        reporter.add(owner.ref(), constant, Problem.of(Message.INTERNAL, constant, e));
      }
      owner.settled().add(constant);
    }
    if (!waiting) {
      unfinished.remove(owner.ref());
      writes.add(() -> generator.writeEnum(owner, type));
      writes.add(() -> reports.write(owner, type, fields));
    }
  }
}
