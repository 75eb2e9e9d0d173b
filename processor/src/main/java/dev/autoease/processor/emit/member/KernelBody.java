package dev.autoease.processor.emit.member;

import static dev.autoease.processor.emit.code.Code.literal;
import static dev.autoease.processor.model.Precision.DOUBLE;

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
import java.util.ArrayList;
import java.util.List;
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
    if (!guarded.takesAllInputs() && guarded.sliver() == null) {
      body.add("// Any nearer to an end, y is within the error bound of 0 or 1.");
    }
    GuardedKernel.Sliver sliver = guarded.sliver();
    double low = guarded.low();
    double high = guarded.high();
    if (sliver != null && sliver.end() == RangeEnd.START) {
      low = sliver.edge();
      atStart = sliverName() + "(x)";
    } else if (sliver != null) {
      high = sliver.edge();
      atEnd = sliverName() + "(x)";
    }
    body.returnIf("x <= " + Code.literal(arithmetic().floor(low), arithmetic()), atStart)
        .returnIf("x >= " + Code.literal(arithmetic().ceiling(high), arithmetic()), atEnd);
    Program program = guarded.kernel().program();
    if (guarded.kernel() instanceof Table table) {
      return body.add(new TableCode(tableName(), table).lookUp()).add(returning(program));
    }
    corner()
        .ifPresent(
            near ->
                body.returnIf(
                    (near.end() == RangeEnd.START ? "x < " : "x > ") + literal(near.edge()),
                    cornerName() + "(x)"));
    return body.add(straightLine(program));
  }

  /** Returns the methods that {@link #print} calls, given the same results at the ends. */
  List<MethodSpec> helpers(String atStart, String atEnd) {
    List<MethodSpec> helpers = new ArrayList<>(cornerMethod().stream().toList());
    if (guarded.sliver() != null) {
      KernelBody closed = new KernelBody(names, guarded.sliver().kernel(), result, prefix);
      helpers.add(
          Methods.helper(
                  sliverName(),
                  closed.arithmetic(),
                  "x",
                  "The closed form, for the end where the table's pieces are too wide.\n")
              .returns(result.type())
              .addCode(closed.print(atStart, atEnd).code())
              .build());
      helpers.addAll(closed.helpers(atStart, atEnd));
    }
    return helpers;
  }

  private String sliverName() {
    return names.helper(WordUtils.uncapitalize(prefix + "NearEnd"));
  }

  private Optional<MethodSpec> cornerMethod() {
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

  /** Returns {@code y} as a result within the curve's range. */
  private String inRange(String y) {
    OutputRange range = guarded.range();
    String text = result != arithmetic() ? "(float) " + y : y;
    if (range.clampsHigh()) {
      text = y + " >= " + max() + " ? " + max() + " : " + text;
    }
    if (range.clampsLow()) {
      text = y + " <= " + min() + " ? " + min() + " : " + text;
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
    return new Statements()
        .add(ExprPrinter.forMethod(arithmetic()).locals(program))
        .add(returning(program));
  }

  private String returning(Program program) {
    ExprPrinter printer = ExprPrinter.forMethod(arithmetic());
    return inRange("value").equals("value")
        ? printer.statement("return ", program.result(), ";")
        : printer.statement(
            arithmetic().type() + " value = ",
            program.result(),
            ";\nreturn " + inRange("value") + ";");
  }

  Precision arithmetic() {
    return guarded.kernel().program().arithmetic();
  }

  String min() {
    return Code.literal(result.ceiling(guarded.range().min()), result);
  }

  String max() {
    return Code.literal(result.floor(guarded.range().max()), result);
  }
}
