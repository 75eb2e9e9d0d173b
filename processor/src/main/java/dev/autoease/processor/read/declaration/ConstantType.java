package dev.autoease.processor.read.declaration;

import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import dev.autoease.processor.curve.request.KotlinSupertype;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.curve.request.Signature;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A constant's type, as a subclass in the constant's package would see it.
 *
 * @param spelling the type as messages show it
 * @param unresolved the names in it that the compiler does not know; a simple one is given the
 *     constant's package
 * @param methods those that nothing overrides
 * @param memberNames of every member that is not private, in the type and its supertypes
 * @param kotlinObstacle why no generated class can be of this type, as a clause in Kotlin's terms
 * @param inKotlin present if the class is to be Kotlin
 */
public record ConstantType(
    TypeName name,
    String spelling,
    List<ClassName> unresolved,
    Set<Trait> traits,
    List<InheritedMethod> methods,
    Set<String> memberNames,
    @Nullable String kotlinObstacle,
    @Nullable KotlinSupertype inKotlin) {
  /** Returns a type whose members are of no interest. */
  public static ConstantType withoutMembers(
      TypeName name, String spelling, List<ClassName> unresolved, Set<Trait> traits) {
    return new ConstantType(name, spelling, unresolved, traits, List.of(), Set.of(), null, null);
  }

  /** A fact about a type. */
  public enum Trait {
    /** No type is written, and the initialiser names a class that is not there yet. */
    INFERRED,
    /** A Kotlin function type, which a reference to {@code evaluate} fits with no adapter. */
    FUNCTION,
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
  public record InheritedMethod(
      String name, List<String> parameters, String result, Set<Flag> flags) {
    public static InheritedMethod of(
        String name, List<String> parameters, String result, Predicate<Flag> has) {
      return new InheritedMethod(
          name, parameters, result, Stream.of(Flag.values()).filter(has).collect(toSet()));
    }

    public String signature() {
      return name + "(" + String.join(",", parameters) + ")";
    }

    /** Whether it has the name and the parameters of one of our methods. */
    public boolean clashesWith(Signature ours) {
      return name.equals(ours.name()) && parameters.equals(ours.parameters());
    }

    /** Returns the number type that it takes and returns, if it is a function of one number. */
    public Optional<Precision> precision() {
      return Stream.of(Precision.values())
          .filter(
              each -> clashesWith(Signature.function(name, each)) && result.equals(each.keyword()))
          .findFirst();
    }

    public boolean isToString() {
      return name.equals("toString") && parameters.isEmpty();
    }

    public boolean is(Flag flag) {
      return flags.contains(flag);
    }
  }

  public boolean isString() {
    return name.equals(ClassName.get(String.class));
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns the top-level class that a name, simple or qualified, would stand for in a package. */
  public static ClassName guess(String packageName, String name) {
    int dot = name.lastIndexOf('.');
    // What did not resolve need not even be an identifier.
    String simpleName = new NameAllocator().newName(name.substring(dot + 1));
    return ClassName.get(dot < 0 ? packageName : name.substring(0, dot), simpleName);
  }
}
