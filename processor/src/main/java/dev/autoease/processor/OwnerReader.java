package dev.autoease.processor;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.declaration.Members;
import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Problem;
import dev.autoease.processor.model.EnumTarget;
import dev.autoease.processor.rules.ClassNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Reads an enum whose constants declare curves. */
public record OwnerReader(Elements elements) {
  /** Returns the name of the enum's own class, if any of its enum constants is annotated. */
  public static Optional<ClassName> className(TypeElement type) {
    return constants(type).anyMatch(each -> Members.mirror(each, Members.EASING).isPresent())
        ? Optional.of(ClassName.get(Symbols.packageName(type), ClassNames.forEnum(type)))
        : Optional.empty();
  }

  /** Reads the enum, given each annotated constant's class, and reports constants that lack one. */
  public EnumTarget read(
      TypeElement type,
      ClassName name,
      Map<String, ClassName> classes,
      BiConsumer<String, Problem> report) {
    List<EnumTarget.Case> cases = new ArrayList<>();
    for (Element each : constants(type).toList()) {
      String constant = each.getSimpleName().toString();
      ClassName curve = classes.get(constant);
      if (curve != null) {
        cases.add(new EnumTarget.Case(constant, curve));
      } else if (Members.mirror(each, Members.EASING).isEmpty()) {
        report.accept(
            constant, Problem.of(Message.ENUM_INCOMPLETE, constant, type.getSimpleName()));
      }
    }
    return new EnumTarget(
        name,
        Symbols.isExposed(type),
        ClassName.get(type),
        Symbols.isNameable(type, name.packageName()),
        Stream.concat(Symbols.path(type).stream(), constants(type))
            .anyMatch(elements::isDeprecated),
        cases);
  }

  private static Stream<? extends Element> constants(TypeElement type) {
    return type.getEnclosedElements().stream()
        .filter(each -> each.getKind() == ElementKind.ENUM_CONSTANT);
  }
}
