package dev.autoease.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.Test;

/** The layout that docs/development.md describes. */
final class LayoutTest {
  private static final String ROOT = "dev.autoease.processor";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(ROOT);

  /** A package may use only those after it. */
  private static final List<String> ORDER =
      Stream.of(
              "",
              ".ksp",
              ".pipeline",
              ".rules",
              ".syntax",
              ".paste",
              ".declaration",
              ".message",
              ".report",
              ".emit",
              ".emit.member",
              ".emit.piece",
              ".emit.code",
              ".plan",
              ".table",
              ".closedform",
              ".check",
              ".fit",
              ".graph",
              ".model",
              ".exact",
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

  @Test
  void onlyTheFrontEndKnowsTheCompiler() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT)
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
        .resideOutsideOfPackages(ROOT, ROOT + ".emit..")
        .should()
        .dependOnClassesThat(equivalentTo(Modifier.class))
        .check(CLASSES);
  }

  @Test
  void onlyItsOwnFrontEndKnowsKsp() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".ksp")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.devtools.ksp..", "kotlin..", ROOT + ".ksp")
        .check(CLASSES);
  }

  @Test
  void everyPackageIsSmallAndStatesItsJob() {
    Map<String, List<String>> files =
        CLASSES.stream()
            .filter(JavaClass::isTopLevelClass)
            .collect(
                Collectors.groupingBy(
                    JavaClass::getPackageName,
                    Collectors.mapping(JavaClass::getSimpleName, Collectors.toList())));
    assertThat(files.keySet()).containsExactlyElementsIn(ORDER);
    files.forEach(
        (name, classes) -> {
          assertWithMessage(name).that(classes).contains("package-info");
          assertWithMessage(name).that(classes.size()).isAtMost(15);
        });
  }
}
