package dev.autoease.processor.ksp;

import com.google.devtools.ksp.symbol.KSAnnotation;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The opt-in markers that Kotlin code needs in order to use or extend some declarations. */
record OptIns(List<KSDeclaration> markers) {
  static OptIns of(Stream<? extends KSDeclaration> used) {
    return new OptIns(
        used.flatMap(each -> Declarations.path(each).stream())
            .flatMap(each -> Declarations.stream(each.getAnnotations()))
            .flatMap(OptIns::classesIn)
            .filter(OptIns::isMarker)
            .toList());
  }

  List<String> qualifiedNames() {
    return markers.stream().map(Declarations::qualifiedName).distinct().toList();
  }

  /** Returns the name of a marker that no other file can opt in to. */
  Optional<String> hidden() {
    return markers.stream()
        .filter(each -> !Declarations.isNameable(each, "", true))
        .map(Declarations::name)
        .findFirst();
  }

  private static Stream<KSDeclaration> classesIn(KSAnnotation annotation) {
    Stream<?> types =
        Declarations.className(annotation).equals("kotlin.SubclassOptInRequired")
            ? annotation.getArguments().stream()
                .flatMap(
                    each ->
                        each.getValue() instanceof List<?> list
                            ? list.stream()
                            : Stream.ofNullable(each.getValue()))
            : Stream.of(annotation.getAnnotationType().resolve());
    return types
        .filter(KSType.class::isInstance)
        .map(each -> Declarations.unaliased((KSType) each).getDeclaration());
  }

  /** AndroidX has a RequiresOptIn too, which is for its lint and not for the compiler. */
  private static boolean isMarker(KSDeclaration type) {
    return Declarations.stream(type.getAnnotations())
        .anyMatch(each -> Declarations.className(each).equals("kotlin.RequiresOptIn"));
  }
}
