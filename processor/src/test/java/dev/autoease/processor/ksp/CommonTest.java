package dev.autoease.processor.ksp;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.processing.Resolver;
import com.google.devtools.ksp.symbol.ClassKind;
import com.google.devtools.ksp.symbol.KSAnnotated;
import com.google.devtools.ksp.symbol.KSAnnotation;
import com.google.devtools.ksp.symbol.KSClassDeclaration;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSValueParameter;
import dev.autoease.Easing;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the common run writes. */
final class CommonTest {
  private static final Path GOLDEN = Path.of("src/test/resources/golden");
  private static final List<String> MEMBERS = new ArrayList<>();
  private static Map<String, String> files;

  @BeforeAll
  static void generate() throws IOException {
    KspModule module = KspModule.common("app.motion.Curve");
    module.addOption("autoease.report", "true");
    module.addProcessor(environment -> CommonTest::noteMembers);
    module.write(
        "Easing.kt",
        "package androidx.compose.animation.core; fun interface Easing { fun transform(fraction: Float): Float }");
    module.write(
        "Motion.kt",
        """
        package app
        import androidx.compose.animation.core.Easing
        import app.motion.Curve
        import app.motion.Curve.*
        object Motion {
          @Curve(x1 = 0.4, y1 = 0.0, x2 = 0.2, y2 = 1.0) val Standard: Easing = Motion_Standard()
          @Curve(css = "ease", strategy = Strategy.TABLE, tolerance = 1e-3) val Table = Motion_Table()
          @Curve(css = "linear(0, .3, .5, .8, .9, 1)", with = [Extra.BULK, Extra.INVERSE]) val Stops = Motion_Stops()
          @Curve(1.0, 0.0, 0.0, 1.0, with = [Extra.SLOPE]) internal val Steep = Motion_Steep()
          @Curve const val STEPS = "steps(4, jump-none)"
          enum class Kind { @Curve(css = "ease-in") ENTER, @Curve(css = "ease-out") EXIT }
        }
        """);
    KspModule.Outcome outcome = module.runClean();
    assertThat(outcome.messages()).isEmpty();
    files = outcome.files();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Standard", "Table", "Stops", "Steep", "Steps", "Kind_Easings"})
  void eachKindOfClassReadsAsItsGoldenFile(String kind) throws IOException {
    String name = "Motion_" + kind + ".kt";
    assertWithMessage("%s; the new text is in target/test-builds", name)
        .that(files.get("kotlin/app/" + name))
        .isEqualTo(Files.readString(GOLDEN.resolve(name)));
  }

  @Test
  void theReportStandsBesideTheClasses() {
    assertThat(files.get("kotlin/app/Motion.easings.html")).contains("Motion_Standard");
  }

  @Test
  void theAnnotationHasTheMembersOfEasing() {
    List<String> expected = new ArrayList<>();
    for (Method member : Easing.class.getDeclaredMethods()) {
      Class<?> type = member.getReturnType();
      Object byDefault = member.getDefaultValue();
      expected.add(
          type.isArray()
              ? describe(
                  member.getName(),
                  "Array<" + type.getComponentType().getSimpleName() + ">",
                  Collections.nCopies(Array.getLength(byDefault), "?"))
              : describe(member.getName(), type.getSimpleName(), byDefault));
    }
    for (Class<?> nested : Easing.class.getDeclaredClasses()) {
      expected.add(nested.getSimpleName() + List.of(nested.getEnumConstants()));
    }
    assertThat(MEMBERS).containsExactlyElementsIn(expected);
    assertThat(files.get("kotlin/app/motion/Curve.kt"))
        .containsMatch("Retention.SOURCE\\)\n.*\ninternal annotation class Curve");
  }

  /** Has KSP itself read the generated annotation, from a use that leaves every default. */
  private static List<KSAnnotated> noteMembers(Resolver resolver) {
    KSClassDeclaration annotation = UtilsKt.getClassDeclarationByName(resolver, "app.motion.Curve");
    if (annotation == null || !MEMBERS.isEmpty()) {
      return List.of();
    }
    KSAnnotation bare =
        Declarations.within(UtilsKt.getClassDeclarationByName(resolver, "app.Motion"))
            .filter(each -> Declarations.name(each).equals("STEPS"))
            .flatMap(Task::annotationsOf)
            .findFirst()
            .orElseThrow();
    Map<String, Object> defaults = new HashMap<>();
    bare.getDefaultArguments()
        .forEach(each -> defaults.put(each.getName().asString(), each.getValue()));
    for (KSValueParameter member : annotation.getPrimaryConstructor().getParameters()) {
      String name = member.getName().asString();
      String type = member.getType().resolve().toString();
      MEMBERS.add(
          describe(name, member.isVararg() ? "Array<" + type + ">" : type, defaults.get(name)));
    }
    Declarations.within(annotation)
        .filter(each -> Declarations.isKind(each, ClassKind.ENUM_CLASS))
        .forEach(
            nested ->
                MEMBERS.add(
                    Declarations.name(nested)
                        + Declarations.within((KSClassDeclaration) nested)
                            .filter(each -> Declarations.isKind(each, ClassKind.ENUM_ENTRY))
                            .map(Declarations::name)
                            .toList()));
    return List.of();
  }

  private static String describe(String name, String type, Object byDefault) {
    Object value = byDefault instanceof KSDeclaration entry ? Declarations.name(entry) : byDefault;
    return name + ": " + type.replace("double", "Double") + " = " + value;
  }
}
