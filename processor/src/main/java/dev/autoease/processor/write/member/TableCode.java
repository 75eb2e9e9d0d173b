package dev.autoease.processor.write.member;

import static dev.autoease.processor.curve.request.Precision.FLOAT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.graph.Expr;
import dev.autoease.processor.solve.graph.Program;
import dev.autoease.processor.solve.table.Grid;
import dev.autoease.processor.solve.table.Table;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.ExprPrinter;
import dev.autoease.processor.write.code.Statements;
import java.util.stream.DoubleStream;

/** A table's look-up, and the nested class that holds it so that the outer one has no state. */
record TableCode(String holderName, Table table) {

  private Precision arithmetic() {
    return table.program().arithmetic();
  }

  /** Returns the statements that find the row, and the locals of the piece's polynomial. */
  Statements lookUp() {
    ExprPrinter printer = ExprPrinter.forMethod(arithmetic());
    Program key = new Program(table.grid().key());
    Statements body = new Statements().add(printer.locals(key));
    String piece = "(int) (" + printer.flat(key.result()) + ")";
    boolean masked = Integer.bitCount(table.capacity()) == 1;
    if (table.grid() instanceof Grid.Graded graded) {
      String sum = printer.flat(key.result());
      body.add("// The sum's leading bits number the piece.")
          .add(
              "int bits = Float.floatToIntBits("
                  + (arithmetic() == FLOAT ? sum : "(float) (" + sum + ")")
                  + ");");
      piece = "((bits >> " + graded.shift() + ") - " + graded.first() + ")";
    }
    body.add(
            "int row = "
                + table.columns()
                + " * "
                + (masked ? "(" + piece + " & " + (table.capacity() - 1) + ")" : piece)
                + ";")
        .add(arithmetic().type() + "[] c = " + holderName + ".ROWS;");
    for (Expr node : table.program().nodes()) {
      if (node.isNamed() && !key.nodes().contains(node)) {
        body.add(printer.commentedLocal(node));
      }
    }
    return body;
  }

  /** A call for each row makes a smaller class file than an array's initialiser does. */
  TypeSpec holder() {
    TypeName type = arithmetic().type();
    MethodSpec.Builder put =
        MethodSpec.methodBuilder("put")
            .addModifiers(PRIVATE, STATIC)
            .addParameter(int.class, "piece")
            .addStatement("int row = $L * piece", table.columns());
    int given = table.columns() - (table.centreStep().isPresent() ? 1 : 0);
    for (int column = 0; column < given; column++) {
      put.addParameter(type, "c" + column)
          .addStatement("ROWS[$L] = c$L", Code.minus("row", -column), column);
    }
    table
        .centreStep()
        .ifPresent(
            step ->
                put.addStatement(
                    "ROWS[row + $L] = (piece + $L) * $L",
                    given,
                    Code.literal(0.5, arithmetic()),
                    Code.literal(step, arithmetic())));
    Statements rows = new Statements();
    for (int piece = 0; piece < table.rows().size(); piece++) {
      rows.add(
          Code.wrapped(
              "put(" + piece + ", ",
              DoubleStream.of(table.rows().get(piece))
                  .limit(given)
                  .mapToObj(each -> Code.literal(each, arithmetic()))
                  .toList(),
              ");"));
    }
    FieldSpec.Builder field =
        FieldSpec.builder(ArrayTypeName.of(type), "ROWS", STATIC, FINAL)
            .initializer("new $T[$L * $L]", type, table.capacity(), table.columns());
    if (table.capacity() > table.rows().size()) {
      field.addJavadoc("The rows are padded to a power of two: a mask spares the bounds checks.\n");
    }
    return TypeSpec.classBuilder(holderName)
        .addJavadoc(
            "One row of $L numbers for each piece. It loads on first use.\n", table.columns())
        .addModifiers(PRIVATE, STATIC, FINAL)
        .addField(field.build())
        .addStaticBlock(rows.code())
        .addMethod(put.build())
        .build();
  }
}
