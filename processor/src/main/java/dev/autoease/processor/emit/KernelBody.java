package dev.autoease.processor.emit;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.model.Precision;
import dev.autoease.processor.plan.ClosedForm;
import dev.autoease.processor.plan.End;
import dev.autoease.processor.plan.Expr;
import dev.autoease.processor.plan.Kernel;
import dev.autoease.processor.plan.Program;
import dev.autoease.processor.plan.Table;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The statements that run a kernel on the double {@code x}.
 *
 * @param corner the name for the method that holds the kernel's corner, if it has one
 * @param table the name of the class that holds its rows, if it has any
 */
record KernelBody(Kernel kernel, String corner, String table) {
  static final String CLAMPED = "Math.min(Math.max(x, 0), 1)";

  /**
   * Returns the range check and the kernel.
   *
   * @param outside the result for an x that is not strictly between 0 and 1
   * @param result wraps each value that the kernel returns
   */
  String print(String outside, UnaryOperator<String> result) {
    StringBuilder text =
        new StringBuilder("if (!(x > 0 && x < 1)) {\n  return " + outside + ";\n}\n");
    if (kernel instanceof Table rows) {
      return text.append(lookUp(rows, result)).toString();
    }
    cornerOf(kernel)
        .ifPresent(
            near ->
                text.append(near.end() == End.START ? "if (x < " : "if (x > ")
                    .append(Code.literal(near.edge()))
                    .append(") {\n  return ")
                    .append(result.apply(corner + "(x)"))
                    .append(";\n}\n"));
    return text.append(straightLine(kernel.program(), result)).toString();
  }

  Optional<MethodSpec> cornerMethod() {
    return cornerOf(kernel)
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

  static Optional<ClosedForm.Corner> cornerOf(Kernel kernel) {
    return kernel instanceof ClosedForm form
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
        .append("int row = " + rows.columns() + " * ((int) (bits >> " + rows.shift() + ") - ")
        .append(rows.firstPiece() + ");\n")
        .append("double[] c = " + table + "." + TableHolder.FIELD + ";\n");
    for (Expr node : rows.program().nodes()) {
      if (node.isNamed() && !rows.key().nodes().contains(node)) {
        text.append(printer.commentedLocal(node));
      }
    }
    return text.append(returning(printer, rows.program(), result)).toString();
  }

  private static String returning(
      ExprPrinter printer, Program program, UnaryOperator<String> result) {
    String value = printer.flat(program.result());
    if (program.nodes().size() == 1) {
      return "return " + result.apply(value) + ";\n";
    }
    String why = "// Reflecting at both ends of the range keeps the result inside it.\n";
    return result.apply("y").equals("y")
        ? why + "return " + value + ";\n"
        : why + "double y = " + value + ";\nreturn " + result.apply("y") + ";\n";
  }
}
