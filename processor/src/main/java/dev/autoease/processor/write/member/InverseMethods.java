package dev.autoease.processor.write.member;

import static dev.autoease.processor.curve.request.Precision.DOUBLE;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.solve.Solution;
import dev.autoease.processor.write.code.Fragment;
import dev.autoease.processor.write.code.MemberNames;
import dev.autoease.processor.write.code.Methods;
import dev.autoease.processor.write.piece.Role;
import java.util.List;

/** The {@code inverse} methods: the mirrored curve, with closed forms. */
public record InverseMethods(MemberNames names, Solution mirrored) {
  private static final String MEANING = "the eased progress; values beyond MIN and MAX are clamped";
  private static final String RESULT = "the progress, or NaN for NaN";

  public Fragment<List<MethodSpec>> methods() {
    String summary = "Returns the x at which the curve reaches {@code y}.";
    return new CurveBody(names, mirrored, Role.INVERSE)
        .print(false, 0, 1)
        .map(
            body ->
                List.of(
                    Methods.function(
                            "inverse", DOUBLE, "y", Methods.javadoc(summary, "y", MEANING, RESULT))
                        .addComment("The curve mirrored in the diagonal, whose x is this one's y.")
                        .addStatement("double x = y")
                        .addCode(body.code())
                        .build(),
                    Methods.narrowed("inverse", "y", MEANING, RESULT)));
  }
}
