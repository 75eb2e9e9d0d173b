package dev.autoease.processor.emit.member;

import static dev.autoease.processor.emit.code.Code.literal;
import static dev.autoease.processor.model.Precision.DOUBLE;
import static dev.autoease.processor.model.Precision.FLOAT;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.check.GuardedKernel;
import dev.autoease.processor.check.OutputRange;
import dev.autoease.processor.closedform.ClosedForm;
import dev.autoease.processor.emit.code.Code;
import dev.autoease.processor.emit.code.ExprPrinter;
import dev.autoease.processor.emit.code.MemberNames;
import dev.autoease.processor.emit.code.Methods;
import dev.autoease.processor.emit.code.Statements;
import dev.autoease.processor.fit.RangeEnd;
import dev.autoease.processor.graph.Program;
import dev.autoease.processor.model.Precision;
import dev.autoease.processor.table.Table;
import java.util.Optional;
import org.apache.commons.text.WordUtils;

/**
 * The statements that run a kernel on {@code x}. NaN fails every comparison in them, and comes out
 * of the arithmetic as NaN.
 *
 * @param result the type that they return
 * @param prefix tells the kernel's helpers from those of the class's other kernels
 */
record KernelBody(MemberNames names, GuardedKernel guarded, Precision result, String prefix) {
  /** Returns the range check, with its results at the two ends, and the kernel. */
  Statements print(String atStart, String atEnd) {
    Statements body = new Statements();
    if (!guarded.takesAllInputs()) {
      body.add("// Any nearer to an end, y is within the error bound of 0 or 1.");
    }
    body.returnIf("x <= " + literal(guarded.low()), atStart)
        .returnIf("x >= " + literal(guarded.high()), atEnd);
    Program program = guarded.kernel().program();
    if (guarded.kernel() instanceof Table table) {
      TableCode code = new TableCode(tableName(), table);
      return body.add(code.lookUp()).add(returning(code.printer(), program));
    }
    corner()
        .ifPresent(
            near ->
                body.returnIf(
                    (near.end() == RangeEnd.START ? "x < " : "x > ") + literal(near.edge()),
                    cornerName() + "(x)"));
    return body.add(straightLine(program));
  }

  Optional<MethodSpec> cornerMethod() {
    String javadoc = "The sliver beside the branch point, where Cardano's square root fails.\n";
    return corner()
        .map(
            near ->
                Methods.helper(cornerName(), DOUBLE, "x", javadoc)
                    .returns(result.type())
                    .addCode(straightLine(near.program()).code())
                    .build());
  }

  Optional<TypeSpec> tableHolder() {
    return guarded.kernel() instanceof Table table
        ? Optional.of(new TableCode(tableName(), table).holder())
        : Optional.empty();
  }

  Optional<ClosedForm.Corner> corner() {
    return guarded.kernel() instanceof ClosedForm form
        ? Optional.ofNullable(form.corner())
        : Optional.empty();
  }

  /** Returns the double {@code y} as a result within the curve's range. */
  String inRange(String y) {
    OutputRange range = guarded.range();
    String text = result == FLOAT ? "(float) " + y : y;
    if (range.clampsHigh()) {
      String max = Code.literal(result.floor(range.max()), result);
      text = y + " >= " + max + " ? " + max + " : " + text;
    }
    if (range.clampsLow()) {
      String min = Code.literal(result.ceiling(range.min()), result);
      text = y + " <= " + min + " ? " + min + " : " + text;
    }
    return text;
  }

  private String cornerName() {
    return names.helper(WordUtils.uncapitalize(prefix + "NearBranchPoint"));
  }

  private String tableName() {
    return names.helper(prefix + "Pieces");
  }

  private Statements straightLine(Program program) {
    ExprPrinter printer = ExprPrinter.forMethod();
    return new Statements().add(printer.locals(program)).add(returning(printer, program));
  }

  private String returning(ExprPrinter printer, Program program) {
    return inRange("value").equals("value")
        ? printer.statement("return ", program.result(), ";")
        : printer.statement(
            "double value = ", program.result(), ";\nreturn " + inRange("value") + ";");
  }
}
