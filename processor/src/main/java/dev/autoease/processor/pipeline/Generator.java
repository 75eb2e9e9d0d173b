package dev.autoease.processor.pipeline;

import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.emit.CurveClass;
import dev.autoease.processor.emit.Placeholder;
import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Problem;
import dev.autoease.processor.model.Settings;
import dev.autoease.processor.model.Target;
import dev.autoease.processor.plan.Plan;
import dev.autoease.processor.plan.Planner;
import dev.autoease.processor.report.ReportPage;
import dev.autoease.processor.rules.CheckedConstant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Solves a constant's curve and prints its class. It is a function of its arguments alone. */
final class Generator {
  /**
   * A class: the real one, or a placeholder if there are problems.
   *
   * @param figure makes the curve's part of the report
   */
  record Result(TypeSpec type, Optional<Supplier<String>> figure, List<Problem> problems) {}

  private Generator() {}

  static Result generate(CheckedConstant constant, List<Problem> collisions) {
    Target target = constant.target();
    Settings settings = constant.settings();
    Curve curve = constant.curve();
    List<Problem> problems = new ArrayList<>(constant.problems());
    problems.addAll(collisions);
    if (curve != null && problems.isEmpty()) {
      try {
        Plan plan = Planner.plan(curve, settings).orElse(null);
        if (plan != null) {
          return new Result(
              CurveClass.of(target, settings, plan),
              Optional.of(() -> ReportPage.figure(target, settings, plan)),
              problems);
        }
        problems.add(Problem.of(Message.NO_KERNEL, target.constant()));
      } catch (RuntimeException e) {
        problems.add(Problem.of(Message.INTERNAL, target.constant(), e));
      }
    }
    return new Result(Placeholder.of(target, settings.extras()), Optional.empty(), problems);
  }
}
