package dev.autoease.processor.ksp;

import static java.util.stream.Collectors.toSet;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.ClassKind;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSFunctionDeclaration;
import com.google.devtools.ksp.symbol.KSPropertyDeclaration;
import com.google.devtools.ksp.symbol.KSType;
import com.google.devtools.ksp.symbol.KSTypeParameter;
import com.google.devtools.ksp.symbol.KSValueParameter;
import com.google.devtools.ksp.symbol.Modifier;
import com.google.devtools.ksp.symbol.Origin;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.autoease.processor.read.declaration.ConstantType;
import dev.autoease.processor.read.declaration.ConstantType.Trait;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Copies what a subclass in a given package would see of a property's type, in Java or in Kotlin.
 */
record KspTypeReader(Resolver resolver, String packageName, boolean forKotlin) {
  ConstantType read(KSPropertyDeclaration property) {
    KSType type = property.getType().resolve();
    JavaType java = new JavaType(resolver, packageName);
    TypeName name = java.name(type);

    boolean inferred = !Declarations.isJava(property) && property.getType().getElement() == null;
    if (inferred && !java.unresolved.isEmpty()) {
      // A const val cannot be of a generated class, though its value may come from one.
      return property.getModifiers().contains(Modifier.CONST)
          ? plain(ClassName.get(String.class), List.of(), Set.of())
          : plain(name, java.unresolved, Set.of(Trait.INFERRED));
    }
    KSType unaliased = Declarations.underlying(resolver, type);
    // KSP looks up a type's class by name, which can give the expect class in place of the actual.
    if (unaliased.isError()
        || !(Declarations.actual(resolver, unaliased.getDeclaration())
            instanceof KSClassDeclaration declaration)) {
      return plain(name, java.unresolved, Set.of());
    }
    // A message speaks the language that the constant is written in.
    String spelling =
        Declarations.isJava(property) && java.unwritable.isEmpty()
            ? name.toString()
            : type.toString();
    if (name.isBoxedPrimitive() || name instanceof ArrayTypeName) {
      return ConstantType.withoutMembers(
          name, spelling, java.unresolved, Set.of(Trait.PRIMITIVE_OR_ARRAY));
    }
    if (KotlinObstacles.isFunction(unaliased)) {
      return plain(name, java.unresolved, Set.of(Trait.FUNCTION));
    }
    KspHierarchy hierarchy = KspHierarchy.of(resolver, declaration, packageName);
    Set<Trait> traits =
        Stream.of(Trait.values())
            .filter(trait -> has(declaration, name, java, hierarchy, trait))
            .collect(toSet());
    if (forKotlin) {
      KotlinSubclass subclass =
          new KotlinSubclass(
              resolver,
              hierarchy,
              Aliases.expand(resolver, type),
              usedBySubclass(declaration, java));
      return new ConstantType(
          name,
          spelling,
          java.unresolved,
          traits,
          subclass.methods(),
          subclass.memberNames(),
          subclass.obstacle().orElse(null),
          subclass.supertype());
    }
    return new ConstantType(
        name,
        spelling,
        java.unresolved,
        traits,
        hierarchy.methods(),
        hierarchy.memberNames(),
        java.unwritable.stream()
            .findFirst()
            .map(KotlinObstacles::unwritable)
            .or(new KotlinObstacles(resolver, hierarchy)::find)
            .orElse(null),
        null);
  }

  /** A call of a constructor also uses the types of the parameters that it leaves out. */
  private List<KSDeclaration> usedBySubclass(KSClassDeclaration type, JavaType java) {
    Optional<KSFunctionDeclaration> constructor = constructor(type);
    JavaType parameters = new JavaType(resolver, packageName);
    constructor.stream()
        .flatMap(each -> each.getParameters().stream())
        .forEach(each -> parameters.name(each.getType().resolve()));
    return Stream.of(
            java.declarations.stream(), constructor.stream(), parameters.declarations.stream())
        .<KSDeclaration>flatMap(each -> each)
        .toList();
  }

  private static ConstantType plain(TypeName name, List<ClassName> unresolved, Set<Trait> traits) {
    return ConstantType.withoutMembers(name, name.toString(), unresolved, traits);
  }

  private boolean has(
      KSClassDeclaration type, TypeName name, JavaType java, KspHierarchy hierarchy, Trait trait) {
    Set<Modifier> modifiers = type.getModifiers();
    boolean isClass = type.getClassKind() == ClassKind.CLASS;
    return switch (trait) {
      case PRIMITIVE_OR_ARRAY, INFERRED, FUNCTION -> false;
      case UNRESOLVED_SUPERTYPE -> hierarchy.supertypes().stream().anyMatch(KSType::isError);
      case INTERFACE -> type.getClassKind() == ClassKind.INTERFACE;
      case ABSTRACT_CLASS ->
          isClass && (modifiers.contains(Modifier.ABSTRACT) || modifiers.contains(Modifier.SEALED));
      case SEALED -> modifiers.contains(Modifier.SEALED);
      case HIDDEN ->
          java.declarations.stream()
              .anyMatch(
                  part ->
                      part instanceof KSTypeParameter
                          || !Declarations.isNameable(part, packageName, forKotlin));
      case WILDCARD ->
          name instanceof ParameterizedTypeName generic
              && generic.typeArguments().stream().anyMatch(WildcardTypeName.class::isInstance);
      case INNER ->
          modifiers.contains(Modifier.INNER)
              || (isClass
                  && type.getOrigin() == Origin.JAVA
                  && Declarations.isKind(type.getParentDeclaration(), ClassKind.CLASS)
                  && !Declarations.isStatic(type));
      case NO_CONSTRUCTOR -> isClass && constructor(type).isEmpty();
      case SERIALIZABLE -> hierarchy.includes("java.io.Serializable");
      case DEPRECATED ->
          Stream.concat(
                  java.declarations.stream().flatMap(part -> Declarations.path(part).stream()),
                  constructor(type).stream())
              .anyMatch(Declarations::isDeprecated);
      case RAW -> java.isRaw;
    };
  }

  /**
   * For Java, only a primary constructor whose parameters all have defaults has a twin with none.
   */
  private Optional<KSFunctionDeclaration> constructor(KSClassDeclaration type) {
    if (forKotlin) {
      return Declarations.stream(UtilsKt.getConstructors(type))
          .filter(
              each ->
                  !UtilsKt.isPrivate(each)
                      && each.getParameters().stream()
                          .allMatch(parameter -> parameter.isVararg() || parameter.getHasDefault()))
          .findFirst();
    }
    return Declarations.stream(UtilsKt.getConstructors(type))
        .filter(
            each ->
                each.getParameters().stream().allMatch(KSValueParameter::isVararg)
                    || (each.equals(type.getPrimaryConstructor())
                        && each.getParameters().stream().allMatch(KSValueParameter::getHasDefault)))
        .filter(
            each ->
                Declarations.isInheritable(each, packageName)
                    && KotlinObstacles.isCallableFromJava(resolver, each))
        .filter(
            each ->
                Declarations.stream(resolver.getJvmCheckedException(each))
                    .allMatch(this::isUnchecked))
        .findFirst();
  }

  private boolean isUnchecked(KSType thrown) {
    return Declarations.underlying(resolver, thrown).getDeclaration()
            instanceof KSClassDeclaration type
        && Stream.of("java.lang.RuntimeException", "java.lang.Error")
            .anyMatch(KspHierarchy.of(resolver, type, packageName)::includes);
  }
}
