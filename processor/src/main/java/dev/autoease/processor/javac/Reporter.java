package dev.autoease.processor.javac;

import dev.autoease.processor.pipeline.Host;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.Failsafe;
import dev.autoease.processor.read.declaration.Members;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/**
 * Holds errors back until the last round. An earlier one would stop javac before it reads the
 * generated classes, and it would report every use of them as "cannot find symbol".
 */
final class Reporter {
  private final Messager messager;
  private final TypeFinder types;
  private final List<Host.Report> reports = new ArrayList<>();

  Reporter(Messager messager, TypeFinder types) {
    this.messager = messager;
    this.types = types;
  }

  void add(ConstantRef place, Problem problem) {
    reports.add(new Host.Report(place, problem));
  }

  /** A problem whose place cannot be found is still told, with its constant's name. */
  void flush() {
    for (Host.Report report : reports) {
      Problem problem = report.problem();
      Failsafe.run(
          report.place().label(),
          () -> print(element(report.place()), problem),
          fault -> messager.printMessage(kind(problem), problem.naming(report.place().label())));
    }
  }

  private Element element(ConstantRef place) {
    Element type = types.find(place.owner()).orElseThrow();
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> field.getSimpleName().contentEquals(place.name()))
        .map(Element.class::cast)
        .findFirst()
        .orElse(type);
  }

  private static Diagnostic.Kind kind(Problem problem) {
    return problem.message().isWarning() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
  }

  private void print(Element element, Problem problem) {
    Diagnostic.Kind kind = kind(problem);
    if (element.getKind() == ElementKind.ENUM_CONSTANT
        && element.getClass().getName().startsWith("org.eclipse.")) {
      // ECJ gives no line for an enum constant, so the enum's has to do.
      messager.printMessage(
          kind, element.getSimpleName() + ": " + problem.text(), element.getEnclosingElement());
      return;
    }
    // Two warnings are about the initialiser, so they go on the constant and not on its annotation.
    Optional<AnnotationMirror> easing =
        Symbols.annotation(element, Members.EASING)
            .filter(
                mirror ->
                    problem.message() != Message.COPIED_LINE
                        && problem.message() != Message.GUESSED_NAME);
    Optional<AnnotationValue> value =
        easing.stream()
            .flatMap(mirror -> mirror.getElementValues().entrySet().stream())
            .filter(member -> member.getKey().getSimpleName().contentEquals(problem.member()))
            .map(
                member ->
                    problem.index() < 0
                        ? member.getValue()
                        : Symbols.elements(member.getValue()).get(problem.index()))
            .findFirst();
    messager.printMessage(kind, problem.text(), element, easing.orElse(null), value.orElse(null));
  }
}
