package dev.autoease.processor.declaration;

import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Set;

/**
 * A constant's type, as a subclass in the constant's package would see it.
 *
 * @param spelling the type as messages show it
 * @param methods those that nothing overrides
 * @param memberNames of every member that is not private, in the type and its supertypes
 */
public record ConstantType(
    TypeName name,
    String spelling,
    Set<Trait> traits,
    List<Method> methods,
    Set<String> memberNames) {
  /** A fact about a type. */
  public enum Trait {
    UNRESOLVED,
    UNRESOLVED_SUPERTYPE,
    PRIMITIVE_OR_ARRAY,
    INTERFACE,
    ABSTRACT_CLASS,
    SEALED,
    HIDDEN,
    WILDCARD,
    INNER,
    NO_CONSTRUCTOR,
    SERIALIZABLE,
    DEPRECATED,
    RAW
  }

  /** A fact about a method. */
  public enum Flag {
    ABSTRACT,
    STATIC,
    FINAL,
    PROTECTED,
    OUT_OF_REACH,
    DEPRECATED
  }

  /** A method, with its erased types in Java's spelling. */
  public record Method(String name, List<String> parameters, String result, Set<Flag> flags) {
    public String signature() {
      return name + "(" + String.join(",", parameters) + ")";
    }

    public boolean is(Flag flag) {
      return flags.contains(flag);
    }
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }
}
