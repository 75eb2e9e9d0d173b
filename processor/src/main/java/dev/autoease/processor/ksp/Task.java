package dev.autoease.processor.ksp;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.ClassKind;
import com.google.devtools.ksp.symbol.KSAnnotated;
import com.google.devtools.ksp.symbol.KSAnnotation;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSFile;
import com.google.devtools.ksp.symbol.KSPropertyDeclaration;
import dev.autoease.processor.read.declaration.Members;
import dev.autoease.processor.read.declaration.TypeRef;
import dev.autoease.processor.write.Language;
import dev.autoease.processor.write.java.JavaLanguage;
import dev.autoease.processor.write.kotlin.KotlinLanguage;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one run of KSP is for.
 *
 * @param annotation the class that a Multiplatform module has chosen for its curves
 */
record Task(boolean isCommon, Optional<TypeRef> annotation, GradleTask gradle) {
  /** Java is written wherever it gets compiled, since its array methods are the faster ones. */
  boolean writesKotlin() {
    return isCommon || !gradle.compilesJava();
  }

  Language language() {
    return writesKotlin() ? new KotlinLanguage() : new JavaLanguage();
  }

  /**
   * Whether the class of a constant is to be public. Kotlin's keeps out of the module's API if the
   * constant does.
   */
  boolean isExposed(KSDeclaration declaration) {
    return writesKotlin() ? Declarations.isApi(declaration) : Declarations.isExposed(declaration);
  }

  /**
   * Returns a constant's annotation. KSP does not hold it to its target, so it may be on a getter.
   */
  Optional<KSAnnotation> curveOf(KSDeclaration declaration) {
    return annotationsOf(declaration).filter(this::isOurs).findFirst();
  }

  /** Whether an actual constant has the annotation of its expected one, as kotlinc asks it to. */
  boolean repeatsExpected(Resolver resolver, KSDeclaration constant) {
    if (!Declarations.isActual(constant)) {
      return false;
    }
    String name = Declarations.qualifiedName(constant);
    Optional<Members> own = curveOf(constant).map(Arguments::of);
    return own.isPresent()
        && Declarations.filesAround(resolver, constant)
            .flatMap(Declarations::within)
            .filter(Declarations::isExpected)
            .filter(each -> Declarations.qualifiedName(each).equals(name))
            .anyMatch(expected -> curveOf(expected).map(Arguments::of).equals(own));
  }

  boolean isOnGetter(KSPropertyDeclaration property) {
    return Declarations.stream(property.getAnnotations()).noneMatch(this::isOurs);
  }

  /** Returns the files in which this round finds curves. */
  Stream<KSFile> filesWithCurves(Resolver resolver) {
    // KSP finds no symbols by an annotation that a round has generated.
    return annotation.isPresent()
        ? Declarations.stream(resolver.getAllFiles())
            .filter(file -> Declarations.within(file).anyMatch(each -> curveOf(each).isPresent()))
        : Declarations.stream(resolver.getSymbolsWithAnnotation(Members.EASING, false))
            .map(UtilsKt::getContainingFile)
            .filter(Objects::nonNull);
  }

  /** Returns a message in the terms of the annotation that the sources have. */
  String reworded(String message) {
    return annotation
        .filter(own -> isCommon)
        .map(own -> message.replace("@Easing", "@" + own.simpleName()))
        .orElse(message);
  }

  static boolean hasUnresolvedAnnotation(KSDeclaration declaration) {
    return annotationsOf(declaration)
        .anyMatch(each -> each.getAnnotationType().resolve().isError());
  }

  /** Returns the annotations of a property or an enum's entry. */
  static Stream<KSAnnotation> annotationsOf(KSDeclaration declaration) {
    Stream<KSAnnotated> places =
        declaration instanceof KSPropertyDeclaration property
            ? Stream.concat(Stream.of(property), Stream.ofNullable(property.getGetter()))
            : Declarations.isKind(declaration, ClassKind.ENUM_ENTRY)
                ? Stream.of(declaration)
                : Stream.empty();
    return places.flatMap(each -> Declarations.stream(each.getAnnotations()));
  }

  private boolean isOurs(KSAnnotation candidate) {
    String name = Declarations.className(candidate);
    return name.equals(Members.EASING)
        || annotation.filter(own -> own.qualifiedName().equals(name)).isPresent();
  }
}
