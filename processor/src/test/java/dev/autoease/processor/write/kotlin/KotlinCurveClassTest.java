package dev.autoease.processor.write.kotlin;

import static com.google.common.truth.Truth.assertThat;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Line;
import dev.autoease.processor.curve.request.RequestedClass;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.solve.Planner;
import dev.autoease.processor.write.Language;
import dev.autoease.processor.write.model.CurveClass;
import java.util.List;
import org.junit.jupiter.api.Test;

final class KotlinCurveClassTest {
  @Test
  void aTextTooLongForAConstantIsJoinedByTheLibrarysFunctions() {
    RequestedClass requested = new RequestedClass(ClassName.get("b", "M_A"), true, "M.A", null);
    String path = "L 1,1 ".repeat(12_000);
    Curve curve = Curve.path(List.of(Line.between(0, 0, 1, 1)), Curve.Notation.PATH, path);
    Plan plan = Planner.plan(curve, Settings.DEFAULT).orElseThrow();
    CurveClass members = CurveClass.of(requested, Settings.DEFAULT, plan);
    String text = new KotlinCurveClass(members, new Language.Context("M.A", false)).source().text();
    assertThat(text).contains("import kotlin.arrayOf\nimport kotlin.collections.joinToString\n");
    assertThat(text.replaceAll("\",\n +\"", ""))
        .contains("\"" + path + "\",\n    ).joinToString(\"\")");
  }
}
