package dev.autoease.processor.write.member;

import static dev.autoease.processor.curve.request.Precision.DOUBLE;
import static dev.autoease.processor.write.code.Code.literal;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.check.GuardedKernel;
import dev.autoease.processor.solve.check.Sliver;
import dev.autoease.processor.solve.closedform.ClosedForm;
import dev.autoease.processor.solve.graph.Expr;
import dev.autoease.processor.solve.graph.Program;
import dev.autoease.processor.solve.piece.RangeClamp;
import dev.autoease.processor.solve.table.Table;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.ExprPrinter;
import dev.autoease.processor.write.code.Fragment;
import dev.autoease.processor.write.code.JavaMembers;
import dev.autoease.processor.write.code.MemberNames;
import dev.autoease.processor.write.code.Methods;
import dev.autoease.processor.write.code.Statements;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value;
import dev.autoease.processor.write.piece.Clamps;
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
  Fragment<Statements> print(String atStart, String atEnd) {
    Statements body = new Statements();
    Sliver<GuardedKernel> sliver = guarded.sliver();
    if (!guarded.takesAllInputs() && sliver == null) {
      body.add("// Any nearer to an end, y is within the error bound of its value there.");
    }
    String sliverName = names.helper(WordUtils.uncapitalize(prefix + "NearEnd"));
    boolean first = sliver != null && sliver.isAtStart();
    boolean last = sliver != null && !sliver.isAtStart();
    double edge = sliver == null ? 0 : sliver.edge();
    body.returnIf(
            "x <= " + Code.literal(arithmetic().floor(first ? edge : guarded.low()), arithmetic()),
            first ? sliverName + "(x)" : atStart)
        .returnIf(
            "x >= "
                + Code.literal(arithmetic().ceiling(last ? edge : guarded.high()), arithmetic()),
            last ? sliverName + "(x)" : atEnd);
    if (!guarded.kernel().program().nodes().contains(Expr.X)) {
      // A constant has no arithmetic for NaN to pass through.
      body.returnIf("Double.isNaN(x)", result == arithmetic() ? "x" : "(float) x");
    }
    Fragment<Statements> inside = inside().map(body::add);
    if (sliver == null) {
      return inside;
    }
    KernelBody closed = new KernelBody(names, sliver.kernel(), result, prefix);
    Fragment<Statements> near = closed.print(atStart, atEnd);
    return Fragment.of(body, List.of(inside, near))
        .with(
            helper(
                sliverName,
                closed.arithmetic(),
                "The closed form, for the end where the table's pieces are too wide.",
                near.code()));
  }

  private Fragment<Statements> inside() {
    Program program = guarded.kernel().program();
    if (guarded.kernel() instanceof Table table) {
      TableCode code = new TableCode(names.helper(prefix + "Pieces"), table);
      return Fragment.of(new Statements().add(Code.text(code.lookUp())).add(returning(program)))
          .with(JavaMembers.nested(code.nested()));
    }
    Sliver<Program> sliver = formulaSliver().orElse(null);
    if (sliver == null) {
      return Fragment.of(straightLine(program));
    }
    String name = names.helper(WordUtils.uncapitalize(prefix + "NearBranchPoint"));
    return Fragment.of(
            new Statements()
                .returnIf(
                    (sliver.isAtStart() ? "x < " : "x > ") + literal(sliver.edge()), name + "(x)")
                .add(straightLine(program)))
        .with(
            helper(
                name,
                DOUBLE,
                "The sliver beside the branch point, where Cardano's square root fails.",
                straightLine(sliver.kernel())));
  }

  private MethodSpec helper(String name, Precision input, String javadoc, Statements body) {
    return Methods.helper(name, input, "x", javadoc + "\n")
        .returns(result.type())
        .addCode(body.code())
        .build();
  }

  Optional<Sliver<Program>> formulaSliver() {
    return guarded.kernel() instanceof ClosedForm form
        ? Optional.ofNullable(form.sliver())
        : Optional.empty();
  }

  RangeClamp clamp() {
    return RangeClamp.of(guarded.range(), result);
  }

  private Statements straightLine(Program program) {
    return new Statements()
        .add(ExprPrinter.forMethod(arithmetic()).locals(program))
        .add(returning(program));
  }

  private String returning(Program program) {
    ExprPrinter printer = ExprPrinter.forMethod(arithmetic());
    return result == arithmetic() && !guarded.range().clamps()
        ? printer.statement("return ", program.result(), ";")
        : printer.statement(
            arithmetic().type() + " value = ",
            program.result(),
            ";\nreturn "
                + Code.text(
                    Clamps.byBranches(clamp(), new Value.Variable("value", Type.of(arithmetic()))))
                + ";");
  }

  Precision arithmetic() {
    return guarded.kernel().program().arithmetic();
  }
}
