package dev.autoease.processor.ksp;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.ClassKind;
import com.google.devtools.ksp.symbol.KSAnnotated;
import com.google.devtools.ksp.symbol.KSAnnotation;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSDeclarationContainer;
import com.google.devtools.ksp.symbol.KSFile;
import com.google.devtools.ksp.symbol.KSName;
import com.google.devtools.ksp.symbol.KSType;
import com.google.devtools.ksp.symbol.KSTypeAlias;
import com.google.devtools.ksp.symbol.Modifier;
import com.google.devtools.ksp.symbol.Origin;
import dev.autoease.processor.read.declaration.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import kotlin.sequences.Sequence;
import kotlin.sequences.SequencesKt;
import org.jspecify.annotations.Nullable;

/** Questions about declarations, in Kotlin or in Java, answered as for their class files. */
final class Declarations {
  private Declarations() {}

  static <T> Stream<T> stream(Sequence<T> sequence) {
    return SequencesKt.toList(sequence).stream();
  }

  static String name(KSDeclaration declaration) {
    return declaration.getSimpleName().asString();
  }

  static boolean isJava(KSDeclaration declaration) {
    return declaration.getOrigin() == Origin.JAVA || declaration.getOrigin() == Origin.JAVA_LIB;
  }

  static boolean isKind(@Nullable KSDeclaration declaration, ClassKind kind) {
    return declaration instanceof KSClassDeclaration type && type.getClassKind() == kind;
  }

  /** Returns the declaration after the types that enclose it, the outermost first. */
  static List<KSDeclaration> path(KSDeclaration declaration) {
    List<KSDeclaration> path = new ArrayList<>();
    for (KSDeclaration each = declaration; each != null; each = each.getParentDeclaration()) {
      path.add(0, each);
    }
    return path;
  }

  static TypeRef ref(KSDeclaration type) {
    return new TypeRef(
        "", type.getPackageName().asString(), path(type).stream().map(Declarations::name).toList());
  }

  /** Whether code in another package can reach it, if only from a subclass or in its module. */
  static boolean isExposed(KSDeclaration declaration) {
    return path(declaration).stream()
        .allMatch(
            each ->
                isKind(each, ClassKind.ENUM_ENTRY)
                    || !(UtilsKt.isPrivate(each) || UtilsKt.isJavaPackagePrivate(each)));
  }

  /** Whether code in another module can reach it, if only from a subclass. */
  static boolean isApi(KSDeclaration declaration) {
    return isExposed(declaration) && path(declaration).stream().noneMatch(UtilsKt::isInternal);
  }

  /**
   * Whether a top-level class in that package can name the type. To one in Java, a file's private
   * class is the package's.
   */
  static boolean isNameable(KSDeclaration type, String fromPackage, boolean fromKotlin) {
    if (fromKotlin) {
      return path(type).stream()
          .noneMatch(each -> UtilsKt.isPrivate(each) || UtilsKt.isProtected(each));
    }
    return type.getPackageName().asString().equals(fromPackage)
        ? path(type).stream().skip(1).noneMatch(UtilsKt::isPrivate)
        : isExposed(type) && path(type).stream().noneMatch(UtilsKt::isProtected);
  }

  /** Whether a subclass in that package can use the member. */
  static boolean isInheritable(KSDeclaration member, String intoPackage) {
    return !UtilsKt.isPrivate(member)
        && (!UtilsKt.isJavaPackagePrivate(member)
            || member.getPackageName().asString().equals(intoPackage));
  }

  static boolean isExpected(KSDeclaration declaration) {
    return path(declaration).get(0).isExpect();
  }

  static boolean isActual(KSDeclaration declaration) {
    return path(declaration).stream().anyMatch(KSDeclaration::isActual);
  }

  static boolean isStatic(KSDeclaration member) {
    return member.getModifiers().contains(Modifier.JAVA_STATIC);
  }

  static boolean isDeprecated(KSDeclaration declaration) {
    return hasAnnotation(declaration, "Deprecated");
  }

  static boolean hasAnnotation(KSAnnotated annotated, String simpleName) {
    return stream(annotated.getAnnotations())
        .anyMatch(each -> each.getShortName().asString().equals(simpleName));
  }

  /** Returns the qualified name of an annotation's class, under whatever alias. */
  static String className(KSAnnotation annotation) {
    return qualifiedName(unaliased(annotation.getAnnotationType().resolve()).getDeclaration());
  }

  /** Returns every declaration in a file or a class, those of nested classes too. */
  static Stream<KSDeclaration> within(KSDeclarationContainer container) {
    return stream(container.getDeclarations())
        .flatMap(
            each ->
                each instanceof KSClassDeclaration type
                    ? Stream.concat(Stream.of(each), within(type))
                    : Stream.of(each));
  }

  /** Returns the type that an alias stands for, without the arguments that the alias was given. */
  static KSType unaliased(KSType type) {
    return type.getDeclaration() instanceof KSTypeAlias alias
        ? unaliased(alias.getType().resolve())
        : type;
  }

  /**
   * Returns the type behind any aliases and expected classes, without the arguments that those were
   * given.
   */
  static KSType underlying(Resolver resolver, KSType type) {
    KSDeclaration declaration = actual(resolver, type.getDeclaration());
    if (declaration instanceof KSTypeAlias alias) {
      return underlying(resolver, alias.getType().resolve());
    }
    return declaration instanceof KSClassDeclaration found && !found.equals(type.getDeclaration())
        ? found.asStarProjectedType()
        : type;
  }

  /**
   * Returns this platform's class or alias for an expected class, and any other declaration as it
   * is.
   */
  static KSDeclaration actual(Resolver resolver, KSDeclaration declaration) {
    if (!(declaration instanceof KSClassDeclaration) || !declaration.isExpect()) {
      return declaration;
    }
    return filesAround(resolver, declaration)
        .flatMap(file -> stream(file.getDeclarations()))
        .filter(each -> each instanceof KSClassDeclaration || each instanceof KSTypeAlias)
        .filter(each -> !each.isExpect() && qualifiedName(each).equals(qualifiedName(declaration)))
        .findFirst()
        .orElse(declaration);
  }

  /**
   * Returns the files that may hold the other half of an expected or an actual declaration. KSP2
   * finds nothing by findActuals, and only one of the two by name.
   */
  static Stream<KSFile> filesAround(Resolver resolver, KSDeclaration declaration) {
    return Stream.concat(
            stream(resolver.getAllFiles()),
            filesOf(resolver, declaration.getPackageName().asString()))
        .distinct();
  }

  /** Returns the source file of each top-level declaration in a package. */
  static Stream<KSFile> filesOf(Resolver resolver, String packageName) {
    return stream(resolver.getDeclarationsFromPackage(packageName))
        .map(KSDeclaration::getContainingFile)
        .filter(Objects::nonNull);
  }

  static String qualifiedName(KSDeclaration declaration) {
    KSName name = declaration.getQualifiedName();
    return name == null ? "" : name.asString();
  }
}
