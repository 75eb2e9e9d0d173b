package dev.autoease.processor.ksp;

import static java.util.stream.Collectors.toSet;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.ClassKind;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSFunctionDeclaration;
import com.google.devtools.ksp.symbol.KSType;
import com.google.devtools.ksp.symbol.Modifier;
import dev.autoease.processor.read.declaration.ConstantType.Flag;
import dev.autoease.processor.read.declaration.ConstantType.InheritedMethod;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a Java subclass of a type gets, with the names and signatures of its class files. */
record KspHierarchy(
    Resolver resolver, KSClassDeclaration type, List<KSType> supertypes, String packageName) {
  /** Object has these, even where an interface restates them. */
  private static final Set<String> OF_OBJECT = Set.of("equals(java.lang.Object)", "hashCode()");

  static KspHierarchy of(Resolver resolver, KSClassDeclaration type, String packageName) {
    return new KspHierarchy(
        resolver,
        type,
        Declarations.stream(UtilsKt.getAllSuperTypes(type))
            .map(each -> Declarations.underlying(resolver, each))
            .toList(),
        packageName);
  }

  boolean includes(String qualifiedName) {
    return types().anyMatch(each -> Declarations.qualifiedName(each).equals(qualifiedName));
  }

  Set<String> memberNames() {
    return members().map(Declarations::name).collect(toSet());
  }

  /**
   * Returns the functions that nothing overrides. KSP leaves out those of an expected supertype's
   * actual one.
   */
  List<KSFunctionDeclaration> functions() {
    List<KSFunctionDeclaration> functions =
        new ArrayList<>(Declarations.stream(type.getAllFunctions()).toList());
    Declarations.stream(UtilsKt.getAllSuperTypes(type))
        .filter(each -> each.getDeclaration().isExpect())
        .map(each -> (KSClassDeclaration) Declarations.underlying(resolver, each).getDeclaration())
        .flatMap(actual -> Declarations.stream(actual.getAllFunctions()))
        .forEach(
            function -> {
              if (functions.stream()
                  .noneMatch(each -> Declarations.name(each).equals(Declarations.name(function)))) {
                functions.add(function);
              }
            });
    return functions;
  }

  /** Returns the methods that nothing overrides, one for each signature. */
  List<InheritedMethod> methods() {
    Stream<KSFunctionDeclaration> statics =
        declaredFunctions()
            .filter(Declarations::isStatic)
            .filter(each -> !Declarations.isKind(each.getParentDeclaration(), ClassKind.INTERFACE));
    Map<String, InheritedMethod> methods = new TreeMap<>();
    Stream.concat(functions().stream().filter(each -> !Declarations.isStatic(each)), statics)
        .filter(KspHierarchy::isInherited)
        .map(this::method)
        .filter(
            each ->
                type.getClassKind() != ClassKind.INTERFACE || !OF_OBJECT.contains(each.signature()))
        .forEach(each -> methods.putIfAbsent(each.signature(), each));
    abstractProperties().forEach(each -> methods.put(each.name(), each));
    return List.copyOf(methods.values());
  }

  /** A subclass has to implement these, as it has to an abstract method. */
  Stream<InheritedMethod> abstractProperties() {
    return Declarations.stream(type.getAllProperties())
        .filter(each -> !Declarations.isJava(each) && UtilsKt.isAbstract(each))
        .map(Declarations::name)
        .map(name -> new InheritedMethod(name, List.of(), "val", Set.of(Flag.ABSTRACT)));
  }

  static boolean isInherited(KSFunctionDeclaration function) {
    return !UtilsKt.isConstructor(function) && !UtilsKt.isPrivate(function);
  }

  private InheritedMethod method(KSFunctionDeclaration function) {
    MethodTypeDesc descriptor = descriptor(function);
    return InheritedMethod.of(
        jvmName(function),
        descriptor.parameterList().stream().map(KspHierarchy::spelling).toList(),
        spelling(descriptor.returnType()),
        flag ->
            switch (flag) {
              case ABSTRACT -> function.isAbstract();
              case STATIC -> Declarations.isStatic(function);
              case FINAL -> resolver.effectiveJavaModifiers(function).contains(Modifier.FINAL);
              case PROTECTED -> UtilsKt.isProtected(function);
              case OUT_OF_REACH -> !Declarations.isInheritable(function, packageName);
              case DEPRECATED -> Declarations.isDeprecated(function);
            });
  }

  String jvmName(KSFunctionDeclaration function) {
    return Objects.requireNonNullElse(resolver.getJvmName(function), Declarations.name(function));
  }

  MethodTypeDesc descriptor(KSFunctionDeclaration function) {
    return MethodTypeDesc.ofDescriptor(
        Objects.requireNonNullElse(resolver.mapToJvmSignature(function), "()V"));
  }

  private static String spelling(ClassDesc erased) {
    return (erased.packageName().isEmpty() ? "" : erased.packageName() + ".")
        + erased.displayName();
  }

  private Stream<KSClassDeclaration> types() {
    return Stream.concat(
        Stream.of(type),
        supertypes.stream()
            .filter(each -> !each.isError())
            .map(KSType::getDeclaration)
            .filter(KSClassDeclaration.class::isInstance)
            .map(KSClassDeclaration.class::cast));
  }

  Stream<KSDeclaration> members() {
    return types()
        .flatMap(each -> Declarations.stream(each.getDeclarations()))
        .filter(each -> !UtilsKt.isPrivate(each));
  }

  /** Returns the functions of every supertype, overridden ones too. */
  Stream<KSFunctionDeclaration> declaredFunctions() {
    return members()
        .filter(KSFunctionDeclaration.class::isInstance)
        .map(KSFunctionDeclaration.class::cast);
  }
}
