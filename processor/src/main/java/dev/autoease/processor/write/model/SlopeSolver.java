package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Operator.ABS;
import static dev.autoease.processor.write.model.Operator.MIN;
import static dev.autoease.processor.write.model.Operator.SQRT;
import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Value.Variable.X;
import static dev.autoease.processor.write.model.Value.literal;

import dev.autoease.processor.solve.SolverPlan;
import dev.autoease.processor.solve.exact.Anchor;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.exact.LocalCubic;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;
import java.util.stream.Stream;

/** The method of that name which solves for t at run time, and the calls of it. */
record SlopeSolver(String name) {
  private static final String DOC =
      """
      Returns the slope at `dx` from a point about which x grows by a1 u + a2 u^2 + a3 u^3
      and y by b1 u + b2 u^2 + b3 u^3. Measuring from there keeps every digit where x is flat.
      """;

  /** These bits and a third of a number's are about those of its cube root. */
  private static final long CUBE_ROOT_BITS = 0x2A9F800000000000L;

  private static final int HALLEY_STEPS = 4;

  private static final Variable D = named("d");
  private static final Variable C1 = named("c1");
  private static final Variable C2 = named("c2");
  private static final Variable A3 = named("a3");
  private static final Variable U = named("u");

  // Writes: private static double slopeNear(double dx, double a1, ..., double b3) {
  //           ... a guess at u, and Halley's steps
  //           double rise = b1 + u * (2 * b2 + 3 * b3 * u); // but scaled
  //           return rise / (c1 + u * (2 * c2 + 3 * a3 * u));
  //         }
  Method method() {
    List<Variable> parameters =
        Stream.of("dx", "a1", "a2", "a3", "b1", "b2", "b3").map(SlopeSolver::named).toList();
    Variable cube = named("cube");
    Value byLowerTerms = D.over(C1).apply(ABS).apply(MIN, D.over(C2).apply(ABS).apply(SQRT));
    Value bend = named("b2").times(0x1p101).plus(thriceU(named("b3")));
    Body body =
        new Body()
            .comment("u is scaled by 2^100, so that nothing underflows.")
            .declare(D, named("dx").times(0x1p300))
            .declare(C1, named("a1").times(0x1p200))
            .declare(C2, named("a2").times(0x1p100))
            .comment("The term that reaches d first, alone, gives u within a factor of 2.")
            .declare(cube, D.over(A3).apply(ABS))
            .add(new Statement.Declare(U, new Value.RootGuess(cube, CUBE_ROOT_BITS, false), true))
            .assign(U, U.apply(MIN, byLowerTerms).apply(Operator.WITH_SIGN, D))
            .comment("Each step of Halley's method triples the correct digits.")
            .add(new Statement.Repeat("step", HALLEY_STEPS, halleyStep().statements()))
            .declare(named("rise"), named("b1").times(0x1p200).plus(U.times(bend)))
            .returns(named("rise").over(run()));
    return new Method(Method.Access.PRIVATE, name, parameters, DOUBLE, DOC, body.statements());
  }

  // Writes: double run = c1 + u * (2 * c2 + 3 * a3 * u);
  //         double miss = (u * (c1 + u * (c2 + a3 * u)) - d) / run;
  //         u -= miss / (1 - miss * (c2 + 3 * a3 * u) / run);
  private static Body halleyStep() {
    Variable run = named("run");
    Variable miss = named("miss");
    Value bend = miss.times(C2.plus(thriceU(A3))).over(run);
    return new Body()
        .declare(run, run())
        .declare(miss, U.times(C1.plus(U.times(C2.plus(A3.times(U))))).minus(D).over(run))
        .add(new Statement.Change(U, false, miss.over(literal(1).minus(bend))));
  }

  /** Returns dx/du. */
  private static Value run() {
    return C1.plus(U.times(literal(2).times(C2).plus(thriceU(A3))));
  }

  private static Value thriceU(Value coefficient) {
    return literal(3).times(coefficient).times(U);
  }

  private static Variable named(String name) {
    return new Variable(name, DOUBLE);
  }

  /** Returns the statements that find a cubic's slope, from the point that suits each input. */
  // Writes: if (x <= 0.4) { return slopeNear(x, 1.2, -1.8, 1.6, 0, 3, -2); }
  //         return slopeNear(x - 1, ...);
  Body calls(ExactCubic cubic) {
    SolverPlan plan = SolverPlan.of(cubic);
    List<ExactCubic.Region> regions = cubic.regions();
    double gain = cubic.frame().gain();
    Body body = new Body();
    if (!plan.pockets().isEmpty()) {
      body.comment(
          "Where a steep piece is level, only measuring from that very place keeps the digits.");
    }
    for (SolverPlan.Pocket pocket : plan.pockets()) {
      Anchor anchor = pocket.anchor();
      if (anchor.x().value().lo() == 0) {
        double slope = anchor.y().linear().divide(anchor.x().linear()).hi() * gain;
        body.returnIf(X.is(anchor.x().value().hi()), literal(slope));
      }
      Value isInside = X.atLeast(pocket.from()).apply(Operator.AND, X.atMost(pocket.to()));
      body.returnIf(isInside, near(anchor, gain));
    }
    for (int i = 0; i + 1 < regions.size(); i++) {
      Anchor anchor = regions.get(i).anchor();
      if (i > 0 && plan.atInflection().isPresent()) {
        body.returnIf(X.is(anchor.x().value().hi()), literal(plan.atInflection().getAsDouble()));
      }
      body.returnIf(X.atMost(regions.get(i).end().hi()), near(anchor, gain));
    }
    return body.returns(near(regions.get(regions.size() - 1).anchor(), gain));
  }

  private Value near(Anchor anchor, double gain) {
    Value distance = X.minus(anchor.x().value().hi()).minus(anchor.x().value().lo());
    List<List<Value>> arguments =
        List.of(List.of(distance), coefficients(anchor.x()), coefficients(anchor.y()));
    return LineCode.scaled(gain, new Value.Call(name, DOUBLE, arguments));
  }

  private static List<Value> coefficients(LocalCubic cubic) {
    return List.of(
        literal(cubic.linear().hi()), literal(cubic.square().hi()), literal(cubic.cube().hi()));
  }
}
