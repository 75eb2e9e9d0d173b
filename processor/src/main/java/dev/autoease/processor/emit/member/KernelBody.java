package dev.autoease.processor.emit.member;

import static dev.autoease.processor.emit.code.Code.literal;
import static dev.autoease.processor.model.Precision.DOUBLE;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.check.GuardedKernel;
import dev.autoease.processor.closedform.ClosedForm;
import dev.autoease.processor.emit.code.Code;
import dev.autoease.processor.emit.code.ExprPrinter;
import dev.autoease.processor.emit.code.MemberNames;
import dev.autoease.processor.emit.code.Methods;
import dev.autoease.processor.emit.code.Statements;
import dev.autoease.processor.fit.RangeEnd;
import dev.autoease.processor.graph.Expr;
import dev.autoease.processor.graph.Program;
import dev.autoease.processor.table.Table;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The statements that run a kernel on the double {@code x}.
 *
 * @param corner the name for the method that holds the kernel's corner, if it has one
 */
record KernelBody(MemberNames names, GuardedKernel guarded, String corner) {
  /** Returns the range check's method, which is small enough to always inline. */
  static MethodSpec isBetween(MemberNames names) {
    return Methods.helper(
            names.helper("isBetween"),
            DOUBLE,
            "x",
            "For bounds from 0 up, this is {@code low < x && x < high}, but faster.\n")
        .returns(boolean.class)
        .addParameter(double.class, "low")
        .addParameter(double.class, "high")
        .addStatement("long bits = $T.doubleToRawLongBits(x)", Double.class)
        .addCode(
            Code.of(
                "return Double.doubleToRawLongBits(low) < bits && bits < Double.doubleToRawLongBits(high);\n"))
        .build();
  }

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
  Statements print(String outside, UnaryOperator<String> result) {
    Statements body = new Statements();
    if (!guarded.takesAllInputs()) {
      body.add("// Any nearer to an end, y is within the error bound of 0 or 1.");
    }
    body.returnIf(
        "!"
            + names.helper("isBetween")
            + "(x, "
            + literal(guarded.low())
            + ", "
            + literal(guarded.high())
            + ")",
        outside);
    if (guarded.kernel() instanceof Table rows) {
      return body.add(lookUp(rows, result));
    }
    cornerOf(guarded)
        .ifPresent(
            near ->
                body.returnIf(
                    (near.end() == RangeEnd.START ? "x < " : "x > ") + literal(near.edge()),
                    result.apply(names.helper(corner) + "(x)")));
    return body.add(straightLine(guarded.kernel().program(), result));
  }

  Optional<MethodSpec> cornerMethod() {
    String javadoc = "The sliver beside the branch point, where Cardano's square root fails.\n";
    return cornerOf(guarded)
        .map(near -> Code.of(straightLine(near.program(), value -> value)))
        .map(
            code ->
                Methods.helper(names.helper(corner), DOUBLE, "x", javadoc).addCode(code).build());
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
