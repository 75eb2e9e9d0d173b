package dev.autoease.processor.ksp;

import static java.util.stream.Collectors.toSet;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSFunction;
import com.google.devtools.ksp.symbol.KSFunctionDeclaration;
import com.google.devtools.ksp.symbol.KSName;
import com.google.devtools.ksp.symbol.KSType;
import com.google.devtools.ksp.symbol.KSValueParameter;
import com.google.devtools.ksp.symbol.Modifier;
import com.google.devtools.ksp.symbol.Nullability;
import com.google.devtools.ksp.symbol.Origin;
import dev.autoease.processor.curve.request.KotlinSupertype;
import dev.autoease.processor.read.declaration.ConstantType.InheritedMethod;
import dev.autoease.processor.read.declaration.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a Kotlin class has to know of its supertype.
 *
 * @param type the supertype, with no alias in it
 * @param used the classes that it is made of, and the constructor that is called
 */
record KotlinSubclass(
    Resolver resolver, KspHierarchy hierarchy, KSType type, List<KSDeclaration> used) {
  /** The types of our methods, which Java spells in lower case and with brackets. */
  private static final Pattern OURS = Pattern.compile("kotlin\\.(Double|Float|Int)(Array)?");

  /** Returns the functions and abstract properties, with the types of ours spelt as in Java. */
  List<InheritedMethod> methods() {
    return Stream.concat(functions().map(this::method), hierarchy.abstractProperties()).toList();
  }

  /** Returns the names that a subclass sees, which include those in its supertypes' companions. */
  Set<String> memberNames() {
    Stream<KSDeclaration> ofCompanions =
        hierarchy
            .members()
            .filter(each -> each instanceof KSClassDeclaration nested && nested.isCompanionObject())
            .flatMap(
                each ->
                    KspHierarchy.of(resolver, (KSClassDeclaration) each, hierarchy.packageName())
                        .members());
    return Stream.concat(hierarchy.members(), ofCompanions)
        .map(Declarations::name)
        .collect(toSet());
  }

  /** Returns why no class can compute a curve in it, as a clause that follows the type's name. */
  Optional<String> obstacle() {
    Optional<KSFunctionDeclaration> function = onlyAbstract();
    return function
        .flatMap(KotlinObstacles::inAnyLanguage)
        .or(() -> function.filter(each -> !isEasing(each)).map(KotlinObstacles::wrongTypes))
        .or(() -> optIns().hidden().map(marker -> "its opt-in marker " + marker + " is private"));
  }

  private boolean isEasing(KSFunctionDeclaration function) {
    return method(function).precision().isPresent() && function.getTypeParameters().isEmpty();
  }

  KotlinSupertype supertype() {
    String parameter =
        onlyAbstract().filter(each -> !Declarations.isJava(each)).stream()
            .flatMap(each -> each.getParameters().stream())
            .findFirst()
            .map(KSValueParameter::getName)
            .map(KSName::asString)
            .orElse("x");
    TypeRef ref = Declarations.ref(hierarchy.type());
    return new KotlinSupertype(
        ref.packageName(),
        ref.simpleNames(),
        KotlinType.arguments(type),
        parameter,
        optIns().qualifiedNames());
  }

  private OptIns optIns() {
    return OptIns.of(Stream.concat(used.stream(), onlyAbstract().stream()));
  }

  private Stream<KSFunctionDeclaration> functions() {
    return hierarchy.functions().stream().filter(KspHierarchy::isInherited);
  }

  private Optional<KSFunctionDeclaration> onlyAbstract() {
    List<KSFunctionDeclaration> open =
        functions().filter(each -> each.isAbstract() && !method(each).isToString()).toList();
    return open.size() == 1 ? Optional.of(open.get(0)) : Optional.empty();
  }

  private InheritedMethod method(KSFunctionDeclaration function) {
    KSFunction seen = function.asMemberOf(type.makeNotNullable());
    List<String> parameters = new ArrayList<>();
    for (int i = 0; i < function.getParameters().size(); i++) {
      parameters.add(
          asInJava(seen.getParameterTypes().get(i))
              + (function.getParameters().get(i).isVararg() ? "[]" : ""));
    }
    return InheritedMethod.of(
        Declarations.name(function),
        parameters,
        asInJava(seen.getReturnType()),
        flag ->
            switch (flag) {
              case ABSTRACT -> function.isAbstract();
              case STATIC, PROTECTED -> false;
              case FINAL -> function.getModifiers().contains(Modifier.FINAL);
              case OUT_OF_REACH ->
                  UtilsKt.isInternal(function) && function.getOrigin() == Origin.KOTLIN_LIB;
              case DEPRECATED -> Declarations.isDeprecated(function);
            });
  }

  private String asInJava(@Nullable KSType given) {
    if (given == null || given.getNullability() == Nullability.NULLABLE) {
      return String.valueOf(given);
    }
    String name =
        Declarations.qualifiedName(Declarations.underlying(resolver, given).getDeclaration());
    Matcher ours = OURS.matcher(name);
    return ours.matches()
        ? ours.group(1).toLowerCase(Locale.ROOT) + (ours.group(2) == null ? "" : "[]")
        : name;
  }
}
