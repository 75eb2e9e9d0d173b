package dev.autoease.processor.write.member;

import static dev.autoease.processor.curve.request.Precision.DOUBLE;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.graph.Expr;
import dev.autoease.processor.solve.graph.Program;
import dev.autoease.processor.solve.vector.BranchFreeEnds;
import dev.autoease.processor.solve.vector.Interior;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.Statements;
import dev.autoease.processor.write.member.Loop.Array;
import dev.autoease.processor.write.piece.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The loops that take a closed form from the array {@code in} to {@code out}. C2 vectorises only a
 * small loop with no branch, so the range check is arithmetic, or else a scalar pass afterwards.
 *
 * @param branchFree absent where the scalar method has to mend some results
 */
record ArrayLoops(KernelBody scalar, Optional<EndCorrections> branchFree) {
  static ArrayLoops of(KernelBody scalar, boolean extrapolates) {
    return new ArrayLoops(
        scalar,
        extrapolates || scalar.formulaSliver().isPresent()
            ? Optional.empty()
            : BranchFreeEnds.of(scalar.guarded(), scalar.result())
                .map(ends -> new EndCorrections(scalar.names(), ends)));
  }

  Precision type() {
    return scalar.result();
  }

  Array in() {
    return new Array(type(), "in");
  }

  Array out() {
    return new Array(type(), "out");
  }

  /** Whether {@code out} may be {@code in}. Mending reads the inputs again. */
  boolean mayOverwriteInputs() {
    return branchFree.isPresent();
  }

  /** Whether 0 and 1 come out exactly only if every operation is rounded to a float. */
  boolean reliesOnFloatRounding() {
    return type() == Precision.FLOAT && branchFree.isPresent();
  }

  /** All that the identity does is to clamp, unless it has to be mended. */
  boolean hasVectorWork() {
    return !isIdentity() || branchFree.isPresent();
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
            helper("clamp"),
            "Copies each input, limited to where the scalar method uses its formula.",
            List.of(in(), out()),
            ends.clamp(in().element(), out().element())));
    if (isIdentity()) {
      return loops;
    }
    String finish = helper("finish");
    String javadoc = "Replaces each limited input by its result, which is exact at the two limits.";
    // The error comes first, from the array itself. C2 pairs its operations wrongly in other
    // places.
    String error = ends.error(out().element());
    if (type() == scalar.arithmetic()) {
      int more = ends.plan().operations() + scalar.clamp().bounds().size();
      KernelLoops kernel = new KernelLoops(program(), out(), more);
      loops.addAll(kernel.earlier(this::helper));
      loops.add(kernel.last(finish, javadoc, error, store(ends.corrected("y"))));
    } else {
      Array y = new Array(type(), "y");
      loops.addAll(inDoubles(out(), y));
      loops.add(
          new Loop(finish, javadoc, List.of(y, out()), error + store(ends.corrected(y.element()))));
    }
    return loops;
  }

  private List<Loop> mended() {
    List<Loop> loops =
        new ArrayList<>(
            type() == scalar.arithmetic() ? kernel(in(), out(), "") : inDoubles(in(), out()));
    if (!scalar.clamp().bounds().isEmpty()) {
      loops.add(
          new Loop(
              helper("clamp"),
              "Keeps each result within the curve's range.",
              List.of(out()),
              store(out().element())));
    }
    String scalarCall = scalar.names().evaluate(type()) + "(" + in().element() + ")";
    loops.add(
        new Loop(
            helper("mend"),
            "Gives the scalar method the inputs that the formula does not take.",
            List.of(in(), out()),
            new Statements()
                .block("if (" + isBeyondKernel() + ")", out().element() + " = " + scalarCall + ";")
                .text()));
    return loops;
  }

  /**
   * JDK 17 vectorises no loop that converts, so a float's way to a double and back gets loops of
   * its own.
   */
  private List<Loop> inDoubles(Array inputs, Array results) {
    Array wide = new Array(DOUBLE, "wide");
    List<Loop> loops = new ArrayList<>();
    loops.add(
        new Loop(
            helper("widen"),
            "Converts the inputs to doubles, which the formula needs.",
            List.of(inputs, wide),
            wide.element() + " = " + inputs.element() + ";"));
    // These loops take only doubles, as those of the other overload do.
    loops.addAll(kernel(wide, wide, "ForFloats"));
    loops.add(
        new Loop(
            helper("narrow"),
            "Rounds the results to floats.",
            List.of(wide, results),
            results.element() + " = (float) " + wide.element() + ";"));
    return loops;
  }

  private List<Loop> kernel(Array inputs, Array results, String suffix) {
    KernelLoops kernel = new KernelLoops(program(), inputs, 0);
    List<Loop> loops = new ArrayList<>(kernel.earlier(name -> helper(name + suffix)));
    loops.add(kernel.last(helper("computeY" + suffix), results));
    return loops;
  }

  private String store(String y) {
    return out().element() + " = " + Results.clampByCalls(scalar.clamp(), y) + ";";
  }

  private Program program() {
    return scalar.guarded().kernel().program();
  }

  private String helper(String name) {
    return scalar.names().helper(name);
  }

  /** Returns one comparison that holds for every input that the kernel does not take. */
  private String isBeyondKernel() {
    Interior interior = Interior.of(scalar.guarded(), type());
    return "Math.abs(%s - %s) >= %s"
        .formatted(
            in().element(),
            Code.literal(interior.middle(), type()),
            Code.literal(interior.reach(), type()));
  }
}
