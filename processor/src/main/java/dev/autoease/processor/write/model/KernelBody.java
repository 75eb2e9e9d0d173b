package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Statement.returnIf;
import static dev.autoease.processor.write.model.Value.Variable.X;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.RangeClamp;
import dev.autoease.processor.solve.kernel.Expr;
import dev.autoease.processor.solve.kernel.GuardedKernel;
import dev.autoease.processor.solve.kernel.Program;
import dev.autoease.processor.solve.kernel.Sliver;
import dev.autoease.processor.solve.search.ClosedForm;
import dev.autoease.processor.solve.search.Table;
import dev.autoease.processor.write.model.Statement.Comment;
import dev.autoease.processor.write.model.Statement.Declare;
import dev.autoease.processor.write.model.Statement.Return;
import dev.autoease.processor.write.model.Value.Call;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.text.WordUtils;

/**
 * The statements that run a kernel on {@code x}. NaN fails every comparison in them, and comes out
 * of the arithmetic as NaN.
 *
 * @param result the type that they return
 * @param prefix tells the kernel's helpers from those of the class's other kernels
 */
record KernelBody(MemberNames names, GuardedKernel guarded, Precision result, String prefix) {

  /**
   * Returns the guard and the kernel, given how the input becomes the result at each end.
   *
   * @param given the kernel's own {@link #input}, or a float that is widened to it
   */
  Fragment<List<Statement>> between(
      Variable given, UnaryOperator<Value> atStart, UnaryOperator<Value> atEnd) {
    Sliver<GuardedKernel> sliver = guarded.sliver();
    if (sliver == null) {
      return behindGuard(given, guarded.low(), atStart, guarded.high(), atEnd);
    }
    String name = helperName("NearEnd");
    KernelBody closed = new KernelBody(names, sliver.fallback(), result, prefix);
    UnaryOperator<Value> call = x -> new Call(name, type(), x.to(closed.input().type()));
    Fragment<List<Statement>> table =
        sliver.isAtStart()
            ? behindGuard(given, sliver.edge(), call, guarded.high(), atEnd)
            : behindGuard(given, guarded.low(), atStart, sliver.edge(), call);
    Fragment<List<Statement>> near = closed.between(closed.input(), atStart, atEnd);
    String summary = "The closed form, for the end where the table's pieces are too wide.";
    return Fragment.of(table.code(), List.of(table, near))
        .with(Method.helper(name, closed.input(), type(), summary, near.code()));
  }

  Variable input() {
    return new Formulas(program()).input();
  }

  private Fragment<List<Statement>> behindGuard(
      Variable x,
      double low,
      UnaryOperator<Value> atStart,
      double high,
      UnaryOperator<Value> atEnd) {
    Precision precision = x.type() == Type.FLOAT ? Precision.FLOAT : Precision.DOUBLE;
    List<Statement> ends = new ArrayList<>();
    if (!guarded.takesAllInputs() && guarded.sliver() == null) {
      ends.add(
          new Comment("Any nearer to an end, y is within the error bound of its value there."));
    }
    ends.add(returnIf(x.atMost(precision.floor(low)), atStart.apply(x)));
    ends.add(returnIf(x.atLeast(precision.ceiling(high)), atEnd.apply(x)));
    // On x86, widening waits for the register that it writes. Before the guard, Kotlin/Native may
    // pick one that the last call is still computing, so that calls cannot overlap.
    if (!x.equals(input())) {
      ends.add(new Declare(input(), x.to(input().type())));
    }
    ends.addAll(returningNaN(program(), type()));
    return inside().map(kernel -> Statement.join(ends, kernel));
  }

  /** Returns the test for NaN that a constant needs, since it has no arithmetic to pass NaN on. */
  static List<Statement> returningNaN(Program program, Type type) {
    Variable x = new Formulas(program).input();
    return program.nodes().contains(Expr.X) ? List.of() : List.of(returnIf(x.isNaN(), x.to(type)));
  }

  private Fragment<List<Statement>> inside() {
    if (guarded.kernel() instanceof Table table) {
      TableCode code = new TableCode(names.helper(prefix + "Pieces"), table);
      return Fragment.of(Statement.join(code.lookUp().statements(), returning(resultOf(program()))))
          .with(code.nested());
    }
    return closedForm(
        (ClosedForm) guarded.kernel(), helperName("NearBranchPoint"), type(), this::returning);
  }

  /**
   * Returns a closed form's statements, without a guard.
   *
   * @param helper the name of the method for its sliver, if it has one
   * @param returning turns its result into the last statements
   */
  static Fragment<List<Statement>> closedForm(
      ClosedForm form, String helper, Type type, Function<Value, List<Statement>> returning) {
    List<Statement> main = straightLine(form.program(), returning);
    Sliver<Program> sliver = form.sliver();
    if (sliver == null) {
      return Fragment.of(main);
    }
    Value isNear = sliver.isAtStart() ? X.below(sliver.edge()) : X.above(sliver.edge());
    String summary = "The sliver beside the branch point, where Cardano's square root fails.";
    return Fragment.of(Statement.join(List.of(returnIf(isNear, new Call(helper, type, X))), main))
        .with(Method.helper(helper, X, type, summary, straightLine(sliver.fallback(), returning)));
  }

  private static List<Statement> straightLine(
      Program program, Function<Value, List<Statement>> returning) {
    return Statement.join(
        new Formulas(program).locals(program.nodes()).statements(),
        returning.apply(resultOf(program)));
  }

  private static Value resultOf(Program program) {
    return new Formulas(program).reference(program.result()).apply(Operator.FORMULA);
  }

  private List<Statement> returning(Value y) {
    if (y.type() == type() && !guarded.range().clamps()) {
      return List.of(new Return(y));
    }
    Variable value = new Variable("value", y.type());
    return List.of(
        new Declare(value, y),
        new Return(new Results(RangeClamp.of(guarded.range(), result)).byBranches(value)));
  }

  private String helperName(String suffix) {
    return names.helper(WordUtils.uncapitalize(prefix + suffix));
  }

  private Program program() {
    return guarded.kernel().program();
  }

  private Type type() {
    return Type.of(result);
  }
}
