package dev.autoease.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.google.devtools.ksp.processing.SymbolProcessorProvider;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.Test;

/** The layout that docs/development.md describes. */
final class LayoutTest {
  private static final String ROOT = "dev.autoease.processor";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  /** The stages, each with its packages. A package may use only those after it. */
  private static final List<String> ORDER =
      Stream.of(
              "",
              ".javac",
              ".ksp",
              ".pipeline",
              ".read",
              ".read.syntax",
              ".read.declaration",
              ".write.kotlin",
              ".write.java",
              ".write",
              ".write.model",
              ".solve",
              ".solve.search",
              ".solve.kernel",
              ".solve.exact",
              ".curve.request",
              ".curve",
              ".text")
          .map(name -> ROOT + name)
          .toList();

  @Test
  void importsPointOneWay() {
    for (int i = 1; i < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(ORDER.subList(0, i).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  /**
   * Reading knows nothing of how a curve is solved or printed, and only the pipeline joins the
   * stages.
   */
  @Test
  void theStagesMeetOnlyInThePipeline() {
    noClasses()
        .that()
        .resideInAPackage(ROOT + ".read..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ROOT + ".solve..", ROOT + ".write..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage(ROOT, ROOT + ".javac..", ROOT + ".ksp..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + ".solve..")
        .check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.isEmpty() && !name.equals("package-info"))
                .toList())
        .containsNoDuplicates();
  }

  @Test
  void aClassThatOnlyItsPackageUsesIsPackagePrivate() {
    assertThat(
            CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && isPublic(type) && !isService(type))
                // The uses of a class of mere constants do not show in class files.
                .filter(type -> !type.getMethods().isEmpty())
                .filter(
                    type ->
                        type.getDirectDependenciesToSelf().stream()
                            .allMatch(
                                use ->
                                    use.getOriginClass()
                                        .getPackageName()
                                        .equals(type.getPackageName())))
                .map(JavaClass::getName)
                .toList())
        .isEmpty();
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC);
  }

  private static boolean isService(JavaClass type) {
    return type.isAssignableTo(Processor.class)
        || type.isAssignableTo(SymbolProcessorProvider.class);
  }

  @Test
  void onlyTheFrontEndKnowsTheCompiler() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT, ROOT + ".javac..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "javax.annotation.processing..",
                    "javax.lang.model..",
                    "javax.tools..",
                    "com.sun.source..")
                .and(not(equivalentTo(Modifier.class))))
        .check(CLASSES);
    // JavaPoet takes its modifiers in the compiler's enum.
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT, ROOT + ".javac..", ROOT + ".write.java..")
        .should()
        .dependOnClassesThat(equivalentTo(Modifier.class))
        .check(CLASSES);
  }

  /** Others may use its names of types, which front ends read. */
  @Test
  void onlyTheJavaWriterUsesJavaPoetsBuilders() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".write.java..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("com.palantir.javapoet.(\\w+Spec|CodeBlock|JavaFile).*")
        .check(CLASSES);
  }

  @Test
  void onlyItsOwnFrontEndKnowsKsp() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".ksp..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.devtools.ksp..", "kotlin..", ROOT + ".ksp..")
        .check(CLASSES);
  }

  @Test
  void everyPackageHasItsPlaceAndStatesItsJob() {
    assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct().toList())
        .containsExactlyElementsIn(ORDER);
    assertThat(CLASSES.stream().map(JavaClass::getName).toList())
        .containsAtLeastElementsIn(ORDER.stream().map(name -> name + ".package-info").toList());
  }
}
