package dev.autoease.processor.read;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.request.RequestedClass;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.read.declaration.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An annotated constant, as far as it keeps the rules.
 *
 * @param curve absent only if there are problems
 */
public record CheckedConstant(
    RequestedClass requested, Settings settings, @Nullable Curve curve, List<Problem> problems) {
  /** Whether a later round may cure a problem. */
  public boolean isPending() {
    return problems.stream().anyMatch(problem -> problem.message().mayResolve());
  }
}
