package dev.autoease.processor.read;

import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.curve.request.Adapter;
import dev.autoease.processor.curve.request.Extra;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.curve.request.Signature;
import dev.autoease.processor.read.declaration.ConstantType;
import dev.autoease.processor.read.declaration.ConstantType.Flag;
import dev.autoease.processor.read.declaration.ConstantType.InheritedMethod;
import dev.autoease.processor.read.declaration.ConstantType.Trait;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Problem;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Decides whether the class {@code generated} can be of a constant's type, and how. */
record AdapterRules(ConstantType type, ClassName generated, List<Problem> problems) {

  /** Returns nothing if the type needs no adapter, or cannot be one. */
  Optional<Adapter> read(Set<Extra> extras, Set<ClassName> coming) {
    // The class may not exist yet, or be left over from an earlier build.
    if (type.name().equals(generated) || type.is(Trait.INFERRED) || type.is(Trait.FUNCTION)) {
      return Optional.empty();
    }
    boolean named =
        coming.containsAll(type.unresolved())
            && type.unresolved().stream().noneMatch(type.name()::equals);
    if (!named || type.is(Trait.UNRESOLVED_SUPERTYPE)) {
      String what = named ? "A supertype of " : "The type ";
      problems.add(Problem.of(Message.UNRESOLVED, what + type.spelling()));
      return Optional.empty();
    }
    List<InheritedMethod> open =
        type.methods().stream()
            .filter(method -> method.is(Flag.ABSTRACT) && !method.isToString())
            .toList();
    Optional<String> obstacle =
        obstacle().or(() -> Optional.ofNullable(type.kotlinObstacle())).or(() -> obstacle(open));
    if (obstacle.isPresent()) {
      problems.add(
          Problem.of(
              Message.CANNOT_IMPLEMENT, type.spelling(), obstacle.get(), generated.simpleName()));
      return Optional.empty();
    }
    List<InheritedMethod> inherited =
        type.methods().stream().filter(method -> !method.is(Flag.OUT_OF_REACH)).toList();
    List<InheritedMethod> taken =
        inherited.stream().filter(method -> isInTheWay(method, extras)).toList();
    taken.forEach(
        method ->
            problems.add(Problem.of(Message.METHOD_TAKEN, type.spelling(), method.signature())));
    return taken.isEmpty() ? Optional.of(adapter(open.get(0), inherited)) : Optional.empty();
  }

  /** Returns why no class of this package could be a subtype, as a clause. */
  private Optional<String> obstacle() {
    if (!type.is(Trait.INTERFACE) && !type.is(Trait.ABSTRACT_CLASS)) {
      return Optional.of(
          type.is(Trait.PRIMITIVE_OR_ARRAY)
              ? "it is not a class or an interface"
              : "it is not an interface or an abstract class");
    }
    return type.traits().stream()
        .sorted()
        .map(
            trait ->
                switch (trait) {
                  case SEALED -> "it is sealed";
                  case HIDDEN -> "it is not visible to other classes of this package";
                  case WILDCARD -> "it has a wildcard for a type argument";
                  case INNER -> "it is an inner class, not a static one";
                  case NO_CONSTRUCTOR ->
                      "it has no accessible constructor without parameters and checked exceptions";
                  default -> "";
                })
        .filter(reason -> !reason.isEmpty())
        .findFirst();
  }

  private static Optional<String> obstacle(List<InheritedMethod> open) {
    if (open.size() != 1) {
      return Optional.of("it has " + open.size() + " abstract methods");
    }
    InheritedMethod method = open.get(0);
    if (method.precision().isEmpty()) {
      return Optional.of("its method is " + method.result() + " " + method.signature());
    }
    return method.is(Flag.OUT_OF_REACH)
        ? Optional.of("its method " + method.signature() + " is private to another package")
        : Optional.empty();
  }

  /**
   * Whether an inherited method keeps the class from declaring one of its static ones. An instance
   * {@code evaluate} does not, since it stands in for ours. Nor does a static method that ours may
   * hide.
   */
  private static boolean isInTheWay(InheritedMethod method, Set<Extra> extras) {
    boolean isStatic = method.is(Flag.STATIC);
    boolean canBeHidden = isStatic && !method.is(Flag.FINAL);
    return Stream.concat(
            Stream.of(Precision.values()).filter(each -> isStatic).map(AdapterRules::evaluate),
            extras.stream().flatMap(Extra::signatures))
        .filter(method::clashesWith)
        .anyMatch(ours -> !(canBeHidden && method.result().equals(ours.result())));
  }

  private static Signature evaluate(Precision precision) {
    return Signature.function("evaluate", precision);
  }

  private Adapter adapter(InheritedMethod method, List<InheritedMethod> inherited) {
    return new Adapter(
        type.name(),
        type.is(Trait.INTERFACE),
        method.name(),
        method.precision().orElseThrow(),
        method.is(Flag.PROTECTED),
        inherited.stream()
            .filter(each -> !each.is(Flag.STATIC))
            .flatMap(
                each ->
                    Stream.of(Precision.values()).filter(type -> each.clashesWith(evaluate(type))))
            .collect(toSet()),
        type.memberNames(),
        inherited.stream().anyMatch(each -> each.is(Flag.FINAL) && each.isToString()),
        type.is(Trait.SERIALIZABLE),
        type.is(Trait.DEPRECATED) || method.is(Flag.DEPRECATED),
        type.is(Trait.RAW),
        type.inKotlin());
  }
}
