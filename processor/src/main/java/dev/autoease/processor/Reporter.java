package dev.autoease.processor;

import dev.autoease.processor.declaration.Members;
import dev.autoease.processor.declaration.TypeRef;
import dev.autoease.processor.message.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Holds errors back until the last round. An earlier one would stop javac before it reads the
 * generated classes, and it would report every use of them as "cannot find symbol".
 */
public final class Reporter {
  private record Entry(String constant, Problem problem) {}

  private final ProcessingEnvironment environment;
  private final Map<TypeRef, List<Entry>> entries = new LinkedHashMap<>();

  public Reporter(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Notes a problem on a constant, or on its owner if {@code constant} is empty. */
  public void add(TypeRef owner, String constant, Problem problem) {
    entries.computeIfAbsent(owner, key -> new ArrayList<>()).add(new Entry(constant, problem));
  }

  public void flush() {
    entries.forEach(
        (owner, problems) -> {
          Element type = owner.find(environment.getElementUtils()).orElse(null);
          Map<String, Element> fields = new HashMap<>();
          if (type != null) {
            ElementFilter.fieldsIn(type.getEnclosedElements())
                .forEach(field -> fields.put(field.getSimpleName().toString(), field));
          }
          problems.forEach(
              entry -> print(fields.getOrDefault(entry.constant(), type), entry.problem()));
        });
    entries.clear();
  }

  private void print(@Nullable Element element, Problem problem) {
    Messager messager = environment.getMessager();
    if (element != null
        && element.getKind() == ElementKind.ENUM_CONSTANT
        && element.getClass().getName().startsWith("org.eclipse.")) {
      // ECJ gives no line for an enum constant, so the enum's has to do.
      messager.printMessage(
          Kind.ERROR,
          element.getSimpleName() + ": " + problem.text(),
          element.getEnclosingElement());
      return;
    }
    AnnotationMirror mirror =
        element == null ? null : Members.mirror(element, Members.EASING).orElse(null);
    AnnotationValue value =
        mirror == null
            ? null
            : new Members(mirror).value(problem.member(), problem.index()).orElse(null);
    messager.printMessage(Kind.ERROR, problem.text(), element, mirror, value);
  }
}
