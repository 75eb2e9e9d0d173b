package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Operator.ABS;
import static dev.autoease.processor.write.model.Operator.MIN;
import static dev.autoease.processor.write.model.Operator.SQRT;
import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Value.literal;

import dev.autoease.processor.write.model.Statement.Assign;
import dev.autoease.processor.write.model.Statement.Change;
import dev.autoease.processor.write.model.Statement.Comment;
import dev.autoease.processor.write.model.Statement.Declare;
import dev.autoease.processor.write.model.Statement.Repeat;
import dev.autoease.processor.write.model.Statement.Return;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.ArrayList;
import java.util.List;

/** The method that every curved piece's slope comes from. */
final class SlopeSolver {
  private static final String DOC =
      """
      Returns the slope at `dx` from a point about which x grows by a1 u + a2 u^2 + a3 u^3
      and y by b1 u + b2 u^2 + b3 u^3. Measuring from there keeps every digit where x is flat.
      """;

  /** These bits and a third of a number's are about those of its cube root. */
  private static final long CUBE_ROOT_BITS = 0x2A9F800000000000L;

  private static final int HALLEY_STEPS = 4;

  private final Variable dx = named("dx");
  private final Variable a1 = named("a1");
  private final Variable a2 = named("a2");
  private final Variable a3 = named("a3");
  private final Variable b1 = named("b1");
  private final Variable b2 = named("b2");
  private final Variable b3 = named("b3");
  private final Variable d = named("d");
  private final Variable c1 = named("c1");
  private final Variable c2 = named("c2");
  private final Variable u = named("u");

  Method method(String name) {
    Variable rise = named("rise");
    List<Statement> body = new ArrayList<>();
    body.add(new Comment("u is scaled by 2^100, so that nothing underflows."));
    body.add(new Declare(d, dx.times(0x1p300)));
    body.add(new Declare(c1, a1.times(0x1p200)));
    body.add(new Declare(c2, a2.times(0x1p100)));
    body.addAll(guess());
    body.add(new Comment("Each step of Halley's method triples the correct digits."));
    body.add(new Repeat("step", HALLEY_STEPS, halleyStep()));
    body.add(
        new Declare(rise, b1.times(0x1p200).plus(u.times(b2.times(0x1p101).plus(thriceU(b3))))));
    body.add(new Return(rise.over(run())));
    return new Method(
        Method.Access.PRIVATE, name, List.of(dx, a1, a2, a3, b1, b2, b3), DOUBLE, DOC, body);
  }

  private List<Statement> guess() {
    Variable cube = named("cube");
    Value byLowerTerms = d.over(c1).apply(ABS).apply(MIN, d.over(c2).apply(ABS).apply(SQRT));
    return List.of(
        new Comment("The term that reaches d first, alone, gives u within a factor of 2."),
        new Declare(cube, d.over(a3).apply(ABS)),
        new Declare(u, new Value.RootGuess(cube, CUBE_ROOT_BITS, false), true),
        new Assign(u, u.apply(MIN, byLowerTerms).apply(Operator.WITH_SIGN, d)));
  }

  private List<Statement> halleyStep() {
    Variable run = named("run");
    Variable miss = named("miss");
    Value reached = u.times(c1.plus(u.times(c2.plus(a3.times(u)))));
    Value bend = miss.times(c2.plus(thriceU(a3))).over(run);
    return List.of(
        new Declare(run, run()),
        new Declare(miss, reached.minus(d).over(run)),
        new Change(u, false, miss.over(literal(1).minus(bend))));
  }

  /** Returns dx/du. */
  private Value run() {
    return c1.plus(u.times(literal(2).times(c2).plus(thriceU(a3))));
  }

  private Value thriceU(Value coefficient) {
    return literal(3).times(coefficient).times(u);
  }

  private static Variable named(String name) {
    return new Variable(name, DOUBLE);
  }
}
