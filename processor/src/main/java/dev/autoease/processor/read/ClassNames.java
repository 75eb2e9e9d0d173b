package dev.autoease.processor.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;
import dev.autoease.processor.read.declaration.Constant;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Owner;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.read.declaration.TypeRef;
import dev.autoease.processor.text.JavaNames;
import dev.autoease.processor.text.Quotes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The names of generated classes. Programs are written against these rules. */
public final class ClassNames {
  /** Leaves room for suffixes within the 255 bytes that file systems allow. */
  private static final int MOST_BYTES = 200;

  private ClassNames() {}

  /** Returns the classes that a type's constants are about to get. */
  public static Set<ClassName> forConstants(Owner owner) {
    return owner.constants().stream()
        .map(each -> forConstant(owner.ref(), each, new ArrayList<>()))
        .collect(toSet());
  }

  /** Returns the default name in place of an invalid one, for the placeholder to take. */
  static ClassName forConstant(TypeRef owner, Constant constant, List<Problem> problems) {
    String byDefault = byDefault(owner, constant.name());
    String name =
        constant.members().text("name").filter(given -> !given.isEmpty()).orElse(byDefault);
    if (!isValid(name)) {
      problems.add(Problem.of(Message.INVALID_NAME, Quotes.of(name)).at("name"));
      name = new NameAllocator().newName(byDefault.replaceAll("\\p{C}", "_"));
    }
    return owner.sibling(name).name();
  }

  /** {@code Theme.Motion.EASE_IN_2} gives {@code Theme_Motion_EaseIn2}. */
  private static String byDefault(TypeRef owner, String constant) {
    StringBuilder name = new StringBuilder(owner.path("_")).append('_');
    for (String word : constant.split("_", -1)) {
      if (!word.isEmpty()) {
        int first = word.codePointAt(0);
        String rest = word.substring(Character.charCount(first));
        // A word in camel case, as libGDX names its constants, keeps its humps.
        boolean camelCase = word.codePoints().anyMatch(Character::isLowerCase);
        name.appendCodePoint(Character.toUpperCase(first))
            .append(camelCase ? rest : rest.toLowerCase(Locale.ROOT));
      }
    }
    return name.toString();
  }

  /**
   * Returns the name of an enum's own class, if any of its enum constants is annotated. Java may be
   * unable to write it.
   */
  public static Optional<TypeRef> forEnum(Owner owner) {
    return owner.constants().stream().anyMatch(owner::isEnumConstant)
        ? Optional.of(owner.ref().sibling(owner.ref().path("_") + "_Easings"))
        : Optional.empty();
  }

  private static boolean isValid(String name) {
    // A class called java would hide the JDK's packages.
    return JavaNames.isTypeName(name)
        && !name.equals("java")
        && name.getBytes(UTF_8).length <= MOST_BYTES;
  }
}
