package dev.autoease.processor.rules;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.message.Problem;
import dev.autoease.processor.model.Settings;
import dev.autoease.processor.model.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An annotated constant, as far as it keeps the rules.
 *
 * @param curve absent only if there are problems
 */
public record CheckedConstant(
    Target target, Settings settings, @Nullable Curve curve, List<Problem> problems) {
  /** Whether a later round may cure a problem. */
  public boolean isPending() {
    return problems.stream().anyMatch(problem -> problem.message().mayResolve());
  }
}
