package dev.autoease.processor.ksp;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.ClassKind;
import com.google.devtools.ksp.symbol.KSAnnotation;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSFile;
import com.google.devtools.ksp.symbol.KSPropertyDeclaration;
import com.google.devtools.ksp.symbol.KSValueArgument;
import com.google.devtools.ksp.symbol.Modifier;
import dev.autoease.processor.read.declaration.Failsafe;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.read.declaration.TypeRef;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * An owner as one round's symbols. It is a class with annotated constants: a type, with its
 * companion's, or a file's top level.
 *
 * @param type absent for a file
 * @param constants properties and enum entries, in order
 */
record OwnerSymbols(TypeRef ref, @Nullable KSClassDeclaration type, List<KSDeclaration> constants) {
  static Map<TypeRef, OwnerSymbols> in(
      Resolver resolver,
      Task task,
      SourceSets sourceSets,
      List<KSFile> files,
      BiConsumer<KSDeclaration, Problem> onFailure) {
    Map<TypeRef, OwnerSymbols> owners = new LinkedHashMap<>();
    files.stream()
        .flatMap(Declarations::within)
        .forEach(
            each ->
                Failsafe.run(
                    Declarations.name(each),
                    () ->
                        task.curveOf(each)
                            .filter(curve -> sourceSets.serves(resolver, each, curve))
                            .ifPresent(curve -> add(resolver, task, each, curve, owners)),
                    problem -> onFailure.accept(each, problem)));
    return owners;
  }

  /** Returns a constant's name after that of an owner which the common run gives it. */
  static String pathInCommonRun(KSDeclaration constant) {
    return ownersOf(constant, true)
            .get(0)
            .map(type -> Declarations.ref(type).path("."))
            .orElseGet(() -> facadeName(Objects.requireNonNull(constant.getContainingFile())))
        + "."
        + Declarations.name(constant);
  }

  private static void add(
      Resolver resolver,
      Task task,
      KSDeclaration constant,
      KSAnnotation curve,
      Map<TypeRef, OwnerSymbols> owners) {
    for (Optional<KSClassDeclaration> owner : ownersOf(constant, Arguments.of(curve).has("name"))) {
      TypeRef ref =
          owner
              .map(Declarations::ref)
              .orElseGet(() -> facade(resolver, task, (KSPropertyDeclaration) constant));
      owners
          .computeIfAbsent(ref, key -> new OwnerSymbols(ref, owner.orElse(null), new ArrayList<>()))
          .constants()
          .add(constant);
    }
  }

  /**
   * Returns the classes that hold a constant's field, where an empty value means the file's own
   * class. A companion's fields are in the class around it. Around an interface, that holds only
   * for a JvmField. A const val there is in both, and kapt generates a class for each.
   */
  private static List<Optional<KSClassDeclaration>> ownersOf(
      KSDeclaration constant, boolean namesItsClass) {
    Optional<KSClassDeclaration> parent =
        Optional.ofNullable((KSClassDeclaration) constant.getParentDeclaration());
    if (parent.filter(KSClassDeclaration::isCompanionObject).isEmpty()) {
      return List.of(parent);
    }
    Optional<KSClassDeclaration> outer =
        parent.map(companion -> (KSClassDeclaration) companion.getParentDeclaration());
    if (!Declarations.isKind(outer.orElse(null), ClassKind.INTERFACE)
        || Declarations.hasAnnotation(constant, "JvmField")) {
      return List.of(outer);
    }
    boolean copied =
        constant.getModifiers().contains(Modifier.CONST)
            && !UtilsKt.isPrivate(constant)
            && !namesItsClass;
    return copied ? List.of(outer, parent) : List.of(parent);
  }

  private static TypeRef facade(Resolver resolver, Task task, KSPropertyDeclaration property) {
    String name =
        task.isCommon()
            ? facadeName(Objects.requireNonNull(property.getContainingFile()))
            : Objects.requireNonNull(resolver.getOwnerJvmClassName(property));
    return new TypeRef(
        "",
        property.getPackageName().asString(),
        List.of(name.substring(name.lastIndexOf('.') + 1)));
  }

  /**
   * Returns the name that the file's class has on the JVM, which KSP knows only in the JVM's run.
   */
  private static String facadeName(KSFile file) {
    String stem =
        file.getFileName().replaceFirst("\\.[^.]*$", "").replaceAll("[^\\p{L}\\p{Digit}]", "_");
    String byDefault =
        (stem.matches("[\\p{L}_].*") ? StringUtils.capitalize(stem) : "_" + stem) + "Kt";
    return Declarations.stream(file.getAnnotations())
        .filter(each -> each.getShortName().asString().equals("JvmName"))
        .flatMap(each -> each.getArguments().stream())
        .map(KSValueArgument::getValue)
        .filter(String.class::isInstance)
        .map(String.class::cast)
        .findFirst()
        .orElse(byDefault);
  }
}
