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
import dev.autoease.processor.write.model.Body;
import dev.autoease.processor.write.model.MemberNames;
import dev.autoease.processor.write.model.Operator;
import dev.autoease.processor.write.model.Results;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value;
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

  // Writes, a loop each: out[i] = Math.min(Math.max(in[i], 1.5e-7), 0.9996);
  //                      u[i] = ...;
  //                      double error = errorAtLowerLimit(out[i]); ... out[i] = y - error;
  private List<Loop> clamped(EndCorrections ends) {
    String copies = "Copies each input, limited to where the scalar method uses its formula.";
    Body clamp = Loop.store(out(), ends.clamped(in().at(INDEX)));
    List<Loop> loops = new ArrayList<>(List.of(loop("clamp", copies, clamp, in(), out())));
    if (isIdentity()) {
      return loops;
    }
    String doc = "Replaces each limited input by its result, which is exact at the two limits.";
    // The error comes first, from the array itself. C2 pairs its operations wrongly elsewhere.
    Body error = ends.declareError(out().at(INDEX));
    if (precision == program().arithmetic()) {
      KernelLoops kernel =
          new KernelLoops(program(), out(), ends.plan().operations() + clamp().operations());
      loops.addAll(kernel.earlier(names::helper));
      loops.add(kernel.last(names.helper("finish"), doc, error, y -> store(ends.corrected(y))));
    } else {
      Variable y = new Variable("y", type().array());
      loops.addAll(inDoubles(out(), y));
      loops.add(loop("finish", doc, error.add(store(ends.corrected(y.at(INDEX)))), y, out()));
    }
    return loops.stream().map(this::sayingWhyItReadsOut).toList();
  }

  private Loop sayingWhyItReadsOut(Loop loop) {
    String why =
        "\nThe limited inputs wait in `out` for their results, which spares a scratch array.";
    return loop.arrays().contains(out()) && !loop.arrays().contains(in())
        ? new Loop(loop.name(), loop.javadoc() + why, loop.arrays(), loop.body())
        : loop;
  }

  // Writes, a loop each: out[i] = ...;
  //                      if (Math.abs(in[i] - 0.5) >= 0.4999) { out[i] = evaluate(in[i]); }
  private List<Loop> mended() {
    List<Loop> loops =
        precision == program().arithmetic() ? kernel(in(), out(), "") : inDoubles(in(), out());
    if (clamp().operations() > 0) {
      String doc = "Keeps each result within the curve's range.";
      loops.add(loop("clamp", doc, store(out().at(INDEX)), out()));
    }
    Interior interior = Interior.of(guarded, precision);
    Value x = in().at(INDEX);
    Value isBeyond = x.minus(interior.middle()).apply(Operator.ABS).atLeast(interior.reach());
    Body mend = Loop.store(out(), new Value.Call(names.evaluate(precision), type(), x));
    String doc = "Gives the scalar method the inputs that the formula does not take.";
    loops.add(loop("mend", doc, new Body().when(isBeyond, mend), in(), out()));
    return loops;
  }

  /**
   * JDK 17 vectorises no loop that converts, so a float's way to a double and back gets loops of
   * its own.
   */
  // Writes, a loop each: wide[i] = in[i];  wide[i] = ...;  out[i] = (float) wide[i];
  private List<Loop> inDoubles(Variable inputs, Variable results) {
    Variable wide = new Variable("wide", Type.DOUBLES);
    // These loops take only doubles, as those of the other overload do, and so need other names.
    List<Loop> loops = kernel(wide, wide, "ForFloats");
    String why = "Converts the inputs to doubles, which the formula needs.";
    loops.add(
        0, loop("widen", why, Loop.store(wide, inputs.at(INDEX).to(Type.DOUBLE)), inputs, wide));
    Body narrow = Loop.store(results, wide.at(INDEX).to(Type.FLOAT));
    loops.add(loop("narrow", "Rounds the results to floats.", narrow, wide, results));
    return loops;
  }

  private Loop loop(String name, String doc, Body body, Variable... arrays) {
    return new Loop(names.helper(name), doc, List.of(arrays), body);
  }

  private List<Loop> kernel(Variable inputs, Variable results, String suffix) {
    KernelLoops kernel = new KernelLoops(program(), inputs, 0);
    List<Loop> loops = new ArrayList<>(kernel.earlier(name -> names.helper(name + suffix)));
    loops.add(kernel.last(names.helper("computeY" + suffix), results));
    return loops;
  }

  private Body store(Value y) {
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
