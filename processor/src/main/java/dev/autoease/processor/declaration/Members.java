package dev.autoease.processor.declaration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * The members written on one annotation. They are read from its mirror, because ECJ's {@code
 * getAnnotation} turns an unresolved constant into 0.
 */
public final class Members {
  public static final String EASING = "dev.autoease.Easing";
  public static final String GENERATED = "dev.autoease.Generated";

  private static final String UNRESOLVED = "<error>";

  private final Map<String, AnnotationValue> written = new TreeMap<>();

  public Members(AnnotationMirror mirror) {
    mirror
        .getElementValues()
        .forEach((member, value) -> written.put(member.getSimpleName().toString(), value));
  }

  public static Optional<AnnotationMirror> mirror(Element element, String annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement() instanceof TypeElement type
          && type.getQualifiedName().contentEquals(annotation)) {
        return Optional.of(mirror);
      }
    }
    return Optional.empty();
  }

  public boolean has(String member) {
    return written.containsKey(member);
  }

  /** Returns a member's value, or one element of it. */
  public Optional<AnnotationValue> value(String member, int index) {
    List<AnnotationValue> elements = elements(member);
    return Optional.ofNullable(
        index >= 0 && index < elements.size() ? elements.get(index) : written.get(member));
  }

  /** Returns the members with a value that the compiler could not resolve. */
  public List<String> unresolved() {
    return written.keySet().stream().filter(member -> !isResolved(member)).toList();
  }

  public boolean isResolved(String member) {
    return values(member).stream()
        .allMatch(
            value ->
                switch (member) {
                  case "css", "name" -> value instanceof String && !value.equals(UNRESOLVED);
                  case "outside", "require", "strategy", "with" -> value instanceof VariableElement;
                  default -> value instanceof Number || value instanceof Character;
                });
  }

  /** Returns a member's numbers: one for a scalar, and none if it is absent or unresolved. */
  public List<Double> numbers(String member) {
    return resolved(member).stream()
        .map(value -> value instanceof Character c ? (double) c : ((Number) value).doubleValue())
        .toList();
  }

  /** Returns the names of a member's enum constants. */
  public List<String> constants(String member) {
    return resolved(member).stream()
        .map(value -> ((VariableElement) value).getSimpleName().toString())
        .toList();
  }

  public Optional<String> text(String member) {
    return resolved(member).stream().map(String.class::cast).findFirst();
  }

  private List<Object> resolved(String member) {
    return isResolved(member) ? values(member) : List.of();
  }

  private List<Object> values(String member) {
    return elements(member).stream().map(AnnotationValue::getValue).toList();
  }

  private List<AnnotationValue> elements(String member) {
    AnnotationValue value = written.get(member);
    if (value == null) {
      return List.of();
    }
    if (!(value.getValue() instanceof List<?> array)) {
      return List.of(value);
    }
    List<AnnotationValue> elements = new ArrayList<>();
    array.forEach(element -> elements.add((AnnotationValue) element));
    return elements;
  }
}
