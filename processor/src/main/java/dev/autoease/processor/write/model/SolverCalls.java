package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Statement.returnIf;
import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Value.Variable.X;
import static dev.autoease.processor.write.model.Value.literal;

import dev.autoease.processor.solve.SolverPlan;
import dev.autoease.processor.solve.exact.Anchor;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.exact.LocalCubic;
import dev.autoease.processor.write.model.Statement.Comment;
import dev.autoease.processor.write.model.Statement.Return;
import dev.autoease.processor.write.model.Value.Call;
import java.util.ArrayList;
import java.util.List;

/** The statements that find a cubic's slope by calling the {@link SlopeSolver} of that name. */
record SolverCalls(String solver) {
  List<Statement> inCubic(ExactCubic cubic) {
    SolverPlan plan = SolverPlan.of(cubic);
    List<ExactCubic.Region> regions = plan.regions();
    double gain = cubic.frame().gain();
    List<Statement> body = new ArrayList<>();
    if (!plan.pockets().isEmpty()) {
      body.add(
          new Comment(
              "Where a steep piece is level, only measuring from that very place keeps the digits."));
    }
    for (SolverPlan.Pocket pocket : plan.pockets()) {
      Anchor anchor = pocket.anchor();
      if (anchor.x().value().lo() == 0) {
        body.add(
            returnIf(
                X.is(anchor.x().value().hi()),
                literal(anchor.y().linear().divide(anchor.x().linear()).hi() * gain)));
      }
      body.add(
          returnIf(
              X.atLeast(pocket.from()).apply(Operator.AND, X.atMost(pocket.to())),
              near(anchor, gain)));
    }
    for (int i = 0; i + 1 < regions.size(); i++) {
      Anchor anchor = regions.get(i).anchor();
      if (i > 0 && plan.atInflection().isPresent()) {
        body.add(
            returnIf(X.is(anchor.x().value().hi()), literal(plan.atInflection().getAsDouble())));
      }
      body.add(returnIf(X.atMost(regions.get(i).end().hi()), near(anchor, gain)));
    }
    body.add(new Return(near(regions.get(regions.size() - 1).anchor(), gain)));
    return body;
  }

  private Value near(Anchor anchor, double gain) {
    Value distance = X.minus(anchor.x().value().hi()).minus(anchor.x().value().lo());
    List<List<Value>> arguments =
        List.of(List.of(distance), coefficients(anchor.x()), coefficients(anchor.y()));
    return LineCode.scaled(gain, new Call(solver, DOUBLE, arguments));
  }

  private static List<Value> coefficients(LocalCubic cubic) {
    return List.of(
        literal(cubic.linear().hi()), literal(cubic.square().hi()), literal(cubic.cube().hi()));
  }
}
