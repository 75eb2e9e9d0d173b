package dev.autoease.processor.emit.member;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.emit.code.Code;
import dev.autoease.processor.emit.code.ExprPrinter;
import dev.autoease.processor.emit.code.Statements;
import dev.autoease.processor.graph.Expr;
import dev.autoease.processor.graph.Program;
import dev.autoease.processor.table.Grid;
import dev.autoease.processor.table.Table;
import java.util.Map;

/** A table's look-up, and the nested class that holds it so that the outer one has no state. */
record TableCode(String holderName, Table table) {
  private static final int COLUMNS_PER_LINE = 3;

  ExprPrinter printer() {
    return new ExprPrinter(2, Map.of(), "c");
  }

  /** Returns the statements that find the row, and the locals of the piece's polynomial. */
  Statements lookUp() {
    ExprPrinter printer = printer();
    Program key = new Program(table.grid().key());
    Statements body = new Statements().add(printer.locals(key));
    String piece = "(int) (" + printer.flat(key.result()) + ")";
    boolean masked = Integer.bitCount(table.capacity()) == 1;
    if (table.grid() instanceof Grid.Graded graded) {
      body.add("// The sum's leading bits number the piece.")
          .add("int bits = Float.floatToIntBits((float) (" + printer.flat(key.result()) + "));");
      piece = "(bits >> " + graded.shift() + ") - " + graded.first();
      // NaN's bits are past the last row.
      piece =
          masked ? "(" + piece + ")" : "Math.min(" + piece + ", " + (table.capacity() - 1) + ")";
    }
    body.add(
            "int row = "
                + table.columns()
                + " * "
                + (masked ? "(" + piece + " & " + (table.capacity() - 1) + ")" : piece)
                + ";")
        .add("double[] c = " + holderName + ".ROWS;");
    for (Expr node : table.program().nodes()) {
      if (node.isNamed() && !key.nodes().contains(node)) {
        body.add(printer.commentedLocal(node));
      }
    }
    return body;
  }

  TypeSpec holder() {
    StringBuilder rows = new StringBuilder("{");
    for (double[] row : table.rows()) {
      for (int column = 0; column < row.length; column++) {
        String lead = column == 0 ? "\n  " : column % COLUMNS_PER_LINE == 0 ? "\n      " : " ";
        rows.append(lead).append(Code.literal(row[column])).append(',');
      }
    }
    rows.append("\n}");
    TypeSpec.Builder holder =
        TypeSpec.classBuilder(holderName)
            .addJavadoc(
                "One row of $L numbers for each piece. It loads on first use.\n", table.columns())
            .addModifiers(PRIVATE, STATIC, FINAL);
    FieldSpec.Builder field = FieldSpec.builder(double[].class, "ROWS", STATIC, FINAL);
    if (table.capacity() == table.rows().size()) {
      field.initializer("$L", rows);
    } else {
      field
          .addJavadoc("The rows are padded to a power of two: a mask spares the bounds checks.\n")
          .initializer("new double[$L * $L]", table.capacity(), table.columns());
      holder.addStaticBlock(
          Code.of(
              "double[] used = " + rows + ";\nSystem.arraycopy(used, 0, ROWS, 0, used.length);\n"));
    }
    return holder.addField(field.build()).build();
  }
}
