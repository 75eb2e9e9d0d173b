package dev.autoease.processor.emit.member;

import static dev.autoease.processor.model.Precision.DOUBLE;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.check.GuardedKernel;
import dev.autoease.processor.emit.code.MemberNames;
import dev.autoease.processor.emit.code.Methods;
import java.util.List;

/** The {@code inverse} methods: the mirrored curve's closed form. */
public record InverseMethods(MemberNames names, GuardedKernel guarded) {
  private static final String MEANING = "the eased progress; values beyond 0 and 1 are clamped";
  private static final String RESULT = "the progress, or NaN for NaN";

  public List<MethodSpec> methods() {
    String summary = "Returns the x at which the curve reaches {@code y}.";
    return List.of(
        Methods.function("inverse", DOUBLE, "y", Methods.javadoc(summary, "y", MEANING, RESULT))
            .addComment("The curve mirrored in the diagonal, whose x is this one's y.")
            .addStatement("double x = y")
            .addCode(body().print("0", "1").code())
            .build(),
        Methods.narrowed("inverse", "y", MEANING, RESULT));
  }

  public List<MethodSpec> helpers() {
    return body().helpers("0", "1");
  }

  private KernelBody body() {
    return new KernelBody(names, guarded, DOUBLE, "Inverse");
  }
}
