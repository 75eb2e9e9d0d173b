package dev.autoease.processor.ksp;

import static java.util.stream.Collectors.joining;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSFunctionDeclaration;
import com.google.devtools.ksp.symbol.KSType;
import com.google.devtools.ksp.symbol.KSTypeReference;
import com.google.devtools.ksp.symbol.KSValueParameter;
import com.google.devtools.ksp.symbol.Modifier;
import dev.autoease.processor.text.JavaNames;
import dev.autoease.processor.text.Quotes;
import java.lang.constant.ClassDesc;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what Kotlin allows of a type and a Java subclass cannot do. Each is a clause that follows
 * the type's name.
 */
record KotlinObstacles(Resolver resolver, KspHierarchy hierarchy) {
  private static final Set<String> OF_ANY = Set.of("equals", "hashCode", "toString");
  private static final Set<String> EASING_SIGNATURES = Set.of("(F)F", "(D)D");
  private static final Pattern FUNCTION =
      Pattern.compile("kotlin\\.(coroutines\\.|reflect\\.)?K?(Suspend)?Function\\d+");

  static boolean isFunction(KSType type) {
    return isFunction(type.getDeclaration());
  }

  private static boolean isFunction(@Nullable KSDeclaration type) {
    return type != null && FUNCTION.matcher(Declarations.qualifiedName(type)).matches();
  }

  static String unwritable(String name) {
    return "Java cannot write the name " + Quotes.of(name);
  }

  static boolean isCallableFromJava(Resolver resolver, KSFunctionDeclaration constructor) {
    return !isHiddenFromJava(constructor)
        && valueClassIn(
                resolver, constructor.getParameters().stream().map(KSValueParameter::getType))
            .isEmpty();
  }

  /** Returns what keeps a Kotlin class, too, from computing a curve in that function. */
  static Optional<String> inAnyLanguage(KSFunctionDeclaration function) {
    String its = its(function);
    if (function.getModifiers().contains(Modifier.SUSPEND)) {
      return Optional.of(its + " is a suspend function");
    }
    if (function.getExtensionReceiver() != null) {
      return Optional.of(its + " has a receiver");
    }
    if (hasContextParameters(function)) {
      return Optional.of(its + " has context parameters");
    }
    return Optional.empty();
  }

  Optional<String> find() {
    if (hierarchy.type().isExpect()) {
      return Optional.of(
          "it is an expected class, and KSP does not show its actual one, so write that");
    }
    List<KSFunctionDeclaration> functions =
        hierarchy.functions().stream()
            .filter(
                each -> !UtilsKt.isConstructor(each) && !OF_ANY.contains(Declarations.name(each)))
            .toList();
    List<KSFunctionDeclaration> open =
        functions.stream().filter(KSFunctionDeclaration::isAbstract).toList();
    return (open.size() == 1 ? inAbstract(open.get(0)) : Optional.<String>empty())
        .or(
            () ->
                functions.stream()
                    .filter(each -> !each.isAbstract())
                    .flatMap(each -> inConcrete(each).stream())
                    .findFirst());
  }

  private Optional<String> inAbstract(KSFunctionDeclaration function) {
    String its = its(function);
    if (isFunction(function.getParentDeclaration())
        || overridden(function).anyMatch(each -> isFunction(each.getParentDeclaration()))) {
      return Optional.of("it extends a function type, whose invoke takes boxed numbers on the JVM");
    }
    Optional<String> basic = inAnyLanguage(function);
    if (basic.isPresent()) {
      return basic;
    }
    if (isHiddenFromJava(function)) {
      return Optional.of(its + " is hidden from Java by an annotation");
    }
    Optional<String> valueClass =
        valueClassIn(
            resolver,
            Stream.concat(
                function.getParameters().stream().map(KSValueParameter::getType),
                Stream.ofNullable(function.getReturnType())));
    if (valueClass.isPresent()) {
      return Optional.of(its + " uses the value class " + valueClass.get());
    }
    String jvmName = hierarchy.jvmName(function);
    if (!JavaNames.isIdentifier(jvmName)) {
      return Optional.of(unwritable(jvmName) + " of its function");
    }
    return overridden(function)
        .filter(each -> !signature(each).equals(signature(function)))
        .findFirst()
        .map(each -> boxed(function, each))
        .or(
            () ->
                Declarations.isJava(function) || EASING_SIGNATURES.contains(signature(function))
                    ? Optional.empty()
                    : Optional.of(wrongTypes(function)));
  }

  /**
   * Finds a function that implements a generic one with primitives. kotlinc links the two by a
   * bridge method that javac does not see, so a Java subclass would have to implement the generic
   * one again.
   */
  private Optional<String> inConcrete(KSFunctionDeclaration function) {
    return Declarations.isJava(function)
        ? Optional.empty()
        : overridden(function)
            .filter(each -> each.isAbstract() && primitives(each) != primitives(function))
            .findFirst()
            .map(each -> boxed(function, each));
  }

  private static String its(KSFunctionDeclaration function) {
    return "its function " + Declarations.name(function);
  }

  private static String boxed(KSFunctionDeclaration function, KSFunctionDeclaration generic) {
    return its(function)
        + " overrides the generic or boxed "
        + Declarations.qualifiedName(generic)
        + ", which has another signature on the JVM";
  }

  /** Returns the functions of supertypes, as they are declared, that this one stands for. */
  private Stream<KSFunctionDeclaration> overridden(KSFunctionDeclaration function) {
    return hierarchy
        .declaredFunctions()
        .filter(
            each ->
                Declarations.name(each).equals(Declarations.name(function))
                    && resolver.overrides(function, each));
  }

  private String signature(KSFunctionDeclaration function) {
    return hierarchy.descriptor(function).descriptorString();
  }

  private long primitives(KSFunctionDeclaration function) {
    return hierarchy.descriptor(function).parameterList().stream()
        .filter(ClassDesc::isPrimitive)
        .count();
  }

  /** Returns the clause for a function whose types are not those of an easing. */
  static String wrongTypes(KSFunctionDeclaration function) {
    return its(function)
        + " is "
        + function.getParameters().stream()
            .map(each -> (each.isVararg() ? "vararg " : "") + each.getType().resolve())
            .collect(joining(", ", "(", ") -> "))
        + Objects.requireNonNull(function.getReturnType()).resolve();
  }

  private static Optional<String> valueClassIn(Resolver resolver, Stream<KSTypeReference> types) {
    return types
        .map(each -> Declarations.underlying(resolver, each.resolve()))
        .filter(each -> !each.isError())
        .map(KSType::getDeclaration)
        .filter(KSClassDeclaration.class::isInstance)
        .filter(
            each ->
                each.getModifiers().contains(Modifier.VALUE)
                    || each.getModifiers().contains(Modifier.INLINE)
                    || Declarations.hasAnnotation(each, "JvmInline"))
        .map(Declarations::name)
        .findFirst();
  }

  private static boolean isHiddenFromJava(KSFunctionDeclaration function) {
    return Declarations.hasAnnotation(function, "JvmSynthetic")
        || Declarations.stream(function.getAnnotations())
            .filter(each -> each.getShortName().asString().equals("Deprecated"))
            .flatMap(each -> each.getArguments().stream())
            .anyMatch(
                each ->
                    !(each.getValue() instanceof String)
                        && String.valueOf(each.getValue()).endsWith("HIDDEN"));
  }

  private static boolean hasContextParameters(KSFunctionDeclaration function) {
    try {
      return !function.getContextParameters().isEmpty();
    } catch (NoSuchMethodError olderKsp) {
      return false;
    }
  }
}
