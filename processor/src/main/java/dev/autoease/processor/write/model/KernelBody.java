package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Value.Variable.X;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.RangeClamp;
import dev.autoease.processor.solve.kernel.Expr;
import dev.autoease.processor.solve.kernel.GuardedKernel;
import dev.autoease.processor.solve.kernel.Program;
import dev.autoease.processor.solve.kernel.Sliver;
import dev.autoease.processor.solve.search.ClosedForm;
import dev.autoease.processor.solve.search.Table;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The statements that run a kernel on {@code x}. NaN fails every comparison in them, and comes out
 * of the arithmetic as NaN.
 *
 * @param result the type that they return
 * @param prefix tells the kernel's helpers from those of the class's other kernels
 */
record KernelBody(Section section, GuardedKernel guarded, Precision result, String prefix) {
  /**
   * Returns the guard and the kernel, given how the input becomes the result at each end.
   *
   * @param x the kernel's own input, or a float that is widened to it
   */
  // Writes: if (x <= 5.9e-8) { return 0; }
  //         if (x >= 0.984375) { return nearEnd(x); }
  //         ... the kernel
  Body between(Variable x, UnaryOperator<Value> atStart, UnaryOperator<Value> atEnd) {
    Body body = new Body();
    Precision precision = x.type() == Type.FLOAT ? Precision.FLOAT : Precision.DOUBLE;
    Sliver<GuardedKernel> sliver = guarded.sliver();
    Sliver<GuardedKernel> first = sliver != null && sliver.isAtStart() ? sliver : null;
    Sliver<GuardedKernel> last = sliver != null && !sliver.isAtStart() ? sliver : null;
    if (sliver == null && !guarded.takesAllInputs()) {
      body.comment("Any nearer to an end, y is within the error bound of its value there.");
    }
    body.returnIf(
        x.atMost(precision.floor(first == null ? guarded.low() : first.edge())),
        (first == null ? atStart : nearEnd(first, atStart, atEnd)).apply(x));
    body.returnIf(
        x.atLeast(precision.ceiling(last == null ? guarded.high() : last.edge())),
        (last == null ? atEnd : nearEnd(last, atStart, atEnd)).apply(x));
    // On x86, widening waits for the register that it writes. Before the guard, Kotlin/Native may
    // pick one that the last call is still computing, so that calls cannot overlap.
    if (!x.equals(input())) {
      body.declare(input(), x.to(input().type()));
    }
    body.add(returningNaN(program(), type()));
    if (guarded.kernel() instanceof Table table) {
      TableCode code = new TableCode(section.names().helper(prefix + "Pieces"), table);
      section.nested().add(code.nested());
      return body.add(code.lookUp()).add(returning(resultOf(program())));
    }
    return body.add(
        closedForm(section, prefix, (ClosedForm) guarded.kernel(), type(), this::returning));
  }

  private UnaryOperator<Value> nearEnd(
      Sliver<GuardedKernel> sliver, UnaryOperator<Value> atStart, UnaryOperator<Value> atEnd) {
    KernelBody closed = new KernelBody(section, sliver.fallback(), result, prefix);
    Variable x = closed.input();
    String doc = "The closed form, for the end where the table's pieces are too wide.";
    return section.helper(
        prefix + "NearEnd", x, type(), doc, () -> closed.between(x, atStart, atEnd));
  }

  /** Returns the test for NaN that a constant needs, since it has no arithmetic to pass NaN on. */
  static Body returningNaN(Program program, Type type) {
    Variable x = new Formulas(program).input();
    return program.nodes().contains(Expr.X)
        ? new Body()
        : new Body().returnIf(x.isNaN(), x.to(type));
  }

  /**
   * Returns a closed form's statements, without a guard.
   *
   * @param returning turns its result into the last statements
   */
  // Writes: if (x < 0.001) { return nearBranchPoint(x); }
  //         double q = x - 0.28125; ...
  //         return 0.31640625 - 1.25 * q + ...;
  static Body closedForm(
      Section section, String prefix, ClosedForm form, Type type, Function<Value, Body> returning) {
    Function<Program, Body> straightLine =
        program ->
            new Formulas(program).locals(program.nodes()).add(returning.apply(resultOf(program)));
    Body body = new Body();
    Sliver<Program> sliver = form.sliver();
    if (sliver != null) {
      String doc = "The sliver beside the branch point, where Cardano's square root fails.";
      UnaryOperator<Value> near =
          section.helper(
              prefix + "NearBranchPoint",
              X,
              type,
              doc,
              () -> straightLine.apply(sliver.fallback()));
      body.returnIf(
          sliver.isAtStart() ? X.below(sliver.edge()) : X.above(sliver.edge()), near.apply(X));
    }
    return body.add(straightLine.apply(form.program()));
  }

  private static Value resultOf(Program program) {
    return new Formulas(program).reference(program.result());
  }

  // Writes: double value = ...;
  //         return value >= 1 ? 1 : (float) value;
  private Body returning(Value y) {
    if (y.type() == type() && !guarded.range().clamps()) {
      return new Body().returns(y);
    }
    Variable value = new Variable("value", y.type());
    Results results = new Results(RangeClamp.of(guarded.range(), result));
    return new Body().declare(value, y).returns(results.byBranches(value));
  }

  private Variable input() {
    return new Formulas(program()).input();
  }

  private Program program() {
    return guarded.kernel().program();
  }

  private Type type() {
    return Type.of(result);
  }
}
