package dev.autoease.processor.write.java;

import static dev.autoease.processor.write.java.Loop.INDEX;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.BranchFreeEnds;
import dev.autoease.processor.solve.Interior;
import dev.autoease.processor.solve.RangeClamp;
import dev.autoease.processor.solve.kernel.Expr;
import dev.autoease.processor.solve.kernel.GuardedKernel;
import dev.autoease.processor.solve.kernel.Program;
import dev.autoease.processor.solve.search.ClosedForm;
import dev.autoease.processor.write.model.MemberNames;
import dev.autoease.processor.write.model.Operator;
import dev.autoease.processor.write.model.Results;
import dev.autoease.processor.write.model.Statement;
import dev.autoease.processor.write.model.Statement.If;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value;
import dev.autoease.processor.write.model.Value.Call;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The loops that take a closed form from the array {@code in} to {@code out}. C2 vectorises only a
 * small loop with no branch, so the guard is arithmetic, or else a scalar pass afterwards.
 *
 * @param branchFree absent where the scalar method has to mend some results
 */
record ArrayLoops(
    MemberNames names,
    GuardedKernel guarded,
    Precision precision,
    Optional<EndCorrections> branchFree) {

  /** Returns nothing if loops would not be faster. Look-ups and branches have no vector form. */
  static Optional<ArrayLoops> of(
      MemberNames names, GuardedKernel guarded, Precision precision, boolean extrapolates) {
    if (!(guarded.kernel() instanceof ClosedForm form)) {
      return Optional.empty();
    }
    Optional<EndCorrections> branchFree =
        extrapolates || form.sliver() != null
            ? Optional.empty()
            : BranchFreeEnds.of(guarded, precision).map(ends -> new EndCorrections(names, ends));
    // All that the identity does is to clamp, unless it has to be mended.
    return Optional.of(new ArrayLoops(names, guarded, precision, branchFree))
        .filter(loops -> !loops.isIdentity() || branchFree.isPresent());
  }

  Variable in() {
    return new Variable("in", type().array());
  }

  Variable out() {
    return new Variable("out", type().array());
  }

  /** Whether {@code out} may be {@code in}. Mending reads the inputs again. */
  boolean mayOverwriteInputs() {
    return branchFree.isPresent();
  }

  /** Whether 0 and 1 come out exactly only if every operation is rounded to a float. */
  boolean reliesOnFloatRounding() {
    return precision == Precision.FLOAT && branchFree.isPresent();
  }

  private boolean isIdentity() {
    return program().result() == Expr.X;
  }

  List<Loop> loops() {
    return branchFree.map(this::clamped).orElseGet(this::mended);
  }

  private List<Loop> clamped(EndCorrections ends) {
    List<Loop> loops = new ArrayList<>();
    loops.add(
        new Loop(
            names.helper("clamp"),
            "Copies each input, limited to where the scalar method uses its formula.",
            List.of(in(), out()),
            List.of(Loop.store(out(), ends.clamped(in().at(INDEX))))));
    if (isIdentity()) {
      return loops;
    }
    String finish = names.helper("finish");
    String javadoc = "Replaces each limited input by its result, which is exact at the two limits.";
    // The error comes first, from the array itself. C2 pairs its operations wrongly elsewhere.
    List<Statement> error = ends.declareError(out().at(INDEX));
    if (precision == program().arithmetic()) {
      int more = ends.plan().operations() + clamp().operations();
      KernelLoops kernel = new KernelLoops(program(), out(), more);
      loops.addAll(kernel.earlier(names::helper));
      loops.add(kernel.last(finish, javadoc, error, y -> store(ends.corrected(y))));
    } else {
      Variable y = new Variable("y", type().array());
      List<Statement> body = new ArrayList<>(error);
      body.add(store(ends.corrected(y.at(INDEX))));
      loops.addAll(inDoubles(out(), y));
      loops.add(new Loop(finish, javadoc, List.of(y, out()), body));
    }
    return loops;
  }

  private List<Loop> mended() {
    List<Loop> loops =
        new ArrayList<>(
            precision == program().arithmetic() ? kernel(in(), out(), "") : inDoubles(in(), out()));
    if (clamp().operations() > 0) {
      loops.add(
          new Loop(
              names.helper("clamp"),
              "Keeps each result within the curve's range.",
              List.of(out()),
              List.of(store(out().at(INDEX)))));
    }
    Interior interior = Interior.of(guarded, precision);
    Value x = in().at(INDEX);
    Value isBeyond = x.minus(interior.middle()).apply(Operator.ABS).atLeast(interior.reach());
    Statement mend = Loop.store(out(), new Call(names.evaluate(precision), type(), x));
    loops.add(
        new Loop(
            names.helper("mend"),
            "Gives the scalar method the inputs that the formula does not take.",
            List.of(in(), out()),
            List.of(new If(isBeyond, List.of(mend)))));
    return loops;
  }

  /**
   * JDK 17 vectorises no loop that converts, so a float's way to a double and back gets loops of
   * its own.
   */
  private List<Loop> inDoubles(Variable inputs, Variable results) {
    Variable wide = new Variable("wide", Type.DOUBLES);
    List<Loop> loops = new ArrayList<>();
    loops.add(
        conversion(
            "widen", "Converts the inputs to doubles, which the formula needs.", inputs, wide));
    // These loops take only doubles, as those of the other overload do.
    loops.addAll(kernel(wide, wide, "ForFloats"));
    loops.add(conversion("narrow", "Rounds the results to floats.", wide, results));
    return loops;
  }

  private Loop conversion(String name, String javadoc, Variable from, Variable to) {
    Statement store = Loop.store(to, from.at(INDEX).to(to.type().element()));
    return new Loop(names.helper(name), javadoc, List.of(from, to), List.of(store));
  }

  private List<Loop> kernel(Variable inputs, Variable results, String suffix) {
    KernelLoops kernel = new KernelLoops(program(), inputs, 0);
    List<Loop> loops = new ArrayList<>(kernel.earlier(name -> names.helper(name + suffix)));
    loops.add(kernel.last(names.helper("computeY" + suffix), results));
    return loops;
  }

  private Statement store(Value y) {
    return Loop.store(out(), new Results(clamp()).byCalls(y));
  }

  private RangeClamp clamp() {
    return RangeClamp.of(guarded.range(), precision);
  }

  private Program program() {
    return guarded.kernel().program();
  }

  private Type type() {
    return Type.of(precision);
  }
}
