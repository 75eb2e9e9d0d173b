package dev.autoease.processor.text;

import com.palantir.javapoet.NameAllocator;
import java.util.Set;
import java.util.stream.Stream;

/** Which names Java source can write. Kotlin allows more: keywords, and anything in backticks. */
public final class JavaNames {
  /** These identifiers may name a method or a package, but no type. */
  private static final Set<String> NOT_FOR_TYPES =
      Set.of("var", "yield", "record", "sealed", "permits");

  private JavaNames() {}

  public static boolean isIdentifier(String name) {
    // The allocator changes any name that is a keyword or no identifier.
    return !name.isEmpty()
        && new NameAllocator().newName(name).equals(name)
        && name.codePoints().noneMatch(Character::isIdentifierIgnorable);
  }

  public static boolean isTypeName(String simpleName) {
    return isIdentifier(simpleName) && !NOT_FOR_TYPES.contains(simpleName);
  }

  public static boolean isPackageName(String name) {
    return name.isEmpty() || Stream.of(name.split("\\.", -1)).allMatch(JavaNames::isIdentifier);
  }
}
