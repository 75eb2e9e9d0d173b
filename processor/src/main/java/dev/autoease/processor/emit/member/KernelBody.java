package dev.autoease.processor.emit.member;

import static dev.autoease.processor.emit.code.Code.literal;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.check.GuardedKernel;
import dev.autoease.processor.closedform.ClosedForm;
import dev.autoease.processor.emit.code.Code;
import dev.autoease.processor.emit.code.ExprPrinter;
import dev.autoease.processor.emit.code.MemberNames;
import dev.autoease.processor.emit.code.Methods;
import dev.autoease.processor.fit.RangeEnd;
import dev.autoease.processor.graph.Expr;
import dev.autoease.processor.graph.Program;
import dev.autoease.processor.model.Precision;
import dev.autoease.processor.table.Table;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The statements that run a routine on the double {@code x}.
 *
 * @param corner the name for the method that holds the kernel's corner, if it has one
 */
record KernelBody(MemberNames names, GuardedKernel guarded, String corner) {
  /** Returns the clamped curve's value for an x that fails the range check. */
  String clamped() {
    String clamped = "Math.min(Math.max(x, 0), 1)";
    return guarded.takesAllInputs() ? clamped : "Math.rint(" + clamped + ")";
  }

  /**
   * Returns the range check and the kernel.
   *
   * @param outside the result for an x that fails the check
   * @param result wraps each value that the kernel returns
   */
  String print(String outside, UnaryOperator<String> result) {
    StringBuilder text = new StringBuilder();
    if (!guarded.takesAllInputs()) {
      text.append("// Any nearer to an end, y is within the error bound of 0 or 1.\n");
    }
    text.append(when(new RangeCheck(names).fails(guarded), outside));
    if (guarded.kernel() instanceof Table rows) {
      return text.append(lookUp(rows, result)).toString();
    }
    cornerOf(guarded)
        .ifPresent(
            near ->
                text.append(
                    when(
                        (near.end() == RangeEnd.START ? "x < " : "x > ") + literal(near.edge()),
                        result.apply(corner + "(x)"))));
    return text.append(straightLine(guarded.kernel().program(), result)).toString();
  }

  static String when(String condition, String result) {
    return "if (" + condition + ") {\n  return " + result + ";\n}\n";
  }

  Optional<MethodSpec> cornerMethod() {
    return cornerOf(guarded)
        .map(
            near ->
                Methods.helper(
                        corner,
                        Precision.DOUBLE,
                        "x",
                        "The sliver beside the branch point, where Cardano's square root fails.\n")
                    .addCode(Code.of("%s", straightLine(near.program(), value -> value)))
                    .build());
  }

  static Optional<ClosedForm.Corner> cornerOf(GuardedKernel guarded) {
    return guarded.kernel() instanceof ClosedForm form
        ? Optional.ofNullable(form.corner())
        : Optional.empty();
  }

  private static String straightLine(Program program, UnaryOperator<String> result) {
    ExprPrinter printer = ExprPrinter.forMethod();
    return printer.locals(program) + returning(printer, program, result);
  }

  private String lookUp(Table rows, UnaryOperator<String> result) {
    ExprPrinter printer = new ExprPrinter(2, Map.of(), "c");
    StringBuilder text = new StringBuilder(printer.locals(rows.key()));
    text.append("// The sum's leading bits number the piece.\n")
        .append(
            "long bits = Double.doubleToRawLongBits(" + printer.flat(rows.key().result()) + ");\n")
        .append("int row = (int) (" + rows.columns() + " * (" + piece(rows) + "));\n")
        .append("double[] c = " + TableHolder.name(names) + "." + TableHolder.FIELD + ";\n");
    for (Expr node : rows.program().nodes()) {
      if (node.isNamed() && !rows.key().nodes().contains(node)) {
        text.append(printer.commentedLocal(node));
      }
    }
    return text.append(returning(printer, rows.program(), result)).toString();
  }

  private static String piece(Table rows) {
    String leading = "(bits >>> " + rows.shift() + ")";
    String fromFirst = leading + " - " + rows.firstPiece();
    int capacity = rows.capacity();
    if (Integer.bitCount(capacity) > 1) {
      return fromFirst;
    }
    boolean maskSubtracts = rows.firstPiece() % capacity == 0;
    return (maskSubtracts ? leading : "(" + fromFirst + ")") + " & " + (capacity - 1);
  }

  private static String returning(
      ExprPrinter printer, Program program, UnaryOperator<String> result) {
    return result.apply("y").equals("y")
        ? printer.statement("return ", program.result(), ";\n")
        : printer.statement(
            "double y = ", program.result(), ";\nreturn " + result.apply("y") + ";\n");
  }
}
