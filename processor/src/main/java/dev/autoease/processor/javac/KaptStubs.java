package dev.autoease.processor.javac;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** What kapt's Java stubs still show of a Kotlin property. */
final class KaptStubs {
  private KaptStubs() {}

  /**
   * Whether a field is that of a public or internal property. The field is then private, and its
   * getter is in the same class or in the companion. An internal getter's name ends in that of its
   * module.
   */
  static boolean isExposedProperty(TypeElement owner, String field) {
    Pattern getter = Pattern.compile("(?iu)(get)?" + Pattern.quote(field) + "(\\$.*)?");
    List<? extends Element> members = owner.getEnclosedElements();
    Stream<TypeElement> companions =
        ElementFilter.typesIn(members).stream()
            .filter(
                type ->
                    ElementFilter.fieldsIn(members).stream()
                        .anyMatch(each -> each.getSimpleName().equals(type.getSimpleName())));
    return Symbols.annotation(owner, "kotlin.Metadata").isPresent()
        && Stream.concat(Stream.of(owner), companions)
            .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
            .anyMatch(
                method ->
                    method.getParameters().isEmpty()
                        && getter.matcher(method.getSimpleName()).matches()
                        && !Symbols.name(method).endsWith("$annotations")
                        && Symbols.isExposed(method));
  }
}
