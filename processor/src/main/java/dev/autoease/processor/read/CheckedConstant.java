package dev.autoease.processor.read;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.request.RequestedClass;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.read.declaration.Constant;
import dev.autoease.processor.read.declaration.ConstantRef;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.read.declaration.TypeRef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An annotated constant as it was declared, and as far as it keeps the rules.
 *
 * @param curve absent only if there are problems
 */
public record CheckedConstant(
    ConstantRef place,
    Constant declared,
    RequestedClass requested,
    Settings settings,
    @Nullable Curve curve,
    List<Problem> problems) {
  public TypeRef className() {
    return new TypeRef(place.owner().module(), requested.name());
  }

  /** Whether a later round may cure a problem. */
  public boolean isPending() {
    return problems.stream().anyMatch(problem -> problem.message().mayResolve());
  }
}
