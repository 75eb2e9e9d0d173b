package dev.autoease.processor.write.kotlin;

import static com.google.common.truth.Truth.assertThat;

import com.palantir.javapoet.ClassName;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.request.RequestedClass;
import dev.autoease.processor.write.Language;
import dev.autoease.processor.write.model.MemberNames;
import java.util.List;
import org.junit.jupiter.api.Test;

final class KotlinCurveClassTest {
  @Test
  void aTextTooLongForAConstantIsJoinedByTheLibrarysFunctions() {
    RequestedClass requested = new RequestedClass(ClassName.get("b", "M_A"), true, "M.A", null);
    KotlinCurveClass skeleton =
        new KotlinCurveClass(new MemberNames(requested), new Language.Context("M.A", false));
    String path = "L 1,1 ".repeat(12_000);
    String text =
        skeleton
            .source("", () -> skeleton.constants(0, 1, Curve.Notation.PATH, path), List.of())
            .text();
    assertThat(text).contains("import kotlin.arrayOf\nimport kotlin.collections.joinToString\n");
    assertThat(text.replaceAll("\",\n +\"", ""))
        .contains("\"" + path + "\",\n    ).joinToString(\"\")");
  }
}
