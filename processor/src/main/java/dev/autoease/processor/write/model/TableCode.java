package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Formulas.ROW;
import static dev.autoease.processor.write.model.Value.integer;
import static dev.autoease.processor.write.model.Value.literal;

import dev.autoease.processor.solve.kernel.Expr;
import dev.autoease.processor.solve.kernel.Program;
import dev.autoease.processor.solve.search.Grid;
import dev.autoease.processor.solve.search.Table;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A table's look-up, and the nested class that has its rows. */
record TableCode(String className, Table table) {
  private static final Variable PIECE = Variable.ofInt("piece");

  // Writes: int row = 4 * ((int) (x * 16) & 15);
  //         double[] c = Pieces.ROWS;
  //         double z = x - c[row + 3];
  Body lookUp() {
    Formulas formulas = new Formulas(table.program());
    Program key = new Program(table.grid().key());
    Body body = formulas.locals(key.nodes());
    Value place = formulas.reference(key.result());
    Value piece = place.to(Type.INT);
    if (table.grid() instanceof Grid.Graded graded) {
      Variable bits = Variable.ofInt("bits");
      body.comment("The sum's leading bits number the piece.");
      body.declare(bits, new Value.Operation(Operator.TO_BITS, Type.INT, place.to(Type.FLOAT)));
      piece = bits.apply(Operator.SHIFT_RIGHT, integer(graded.shift())).minus(graded.first());
    }
    if (Integer.bitCount(table.capacity()) == 1) {
      piece = piece.apply(Operator.MASK, integer(table.capacity() - 1));
    }
    List<Expr> rest =
        table.program().nodes().stream().filter(node -> !key.nodes().contains(node)).toList();
    return body.declare(ROW, integer(table.columns()).times(piece))
        .declare(formulas.table(), new Variable(className + "." + rows().name(), rows().type()))
        .add(formulas.locals(rest));
  }

  /** A call for each row makes a smaller class file than an array's initialiser does. */
  // Writes: static final double[] ROWS = new double[16 * 4];
  //         static { put(0, 0.01, 0.4, 3.1); put(1, ...); ... }
  Nested nested() {
    List<Statement> setUp = new ArrayList<>();
    for (double[] row : table.rows()) {
      List<Value> arguments = new ArrayList<>(List.of(integer(setUp.size())));
      Arrays.stream(row, 0, givenColumns()).forEach(each -> arguments.add(literal(each, type())));
      setUp.add(new Statement.Run("put", arguments));
    }
    String padding =
        table.capacity() > table.rows().size()
            ? "The rows are padded to a power of two: a mask spares the bounds checks."
            : "";
    Value length = integer(table.capacity()).times(table.columns());
    List<Nested.Array> arrays = List.of(Nested.Array.ofZeros(rows(), length, padding));
    String doc =
        "One row of " + table.columns() + " numbers for each piece. It loads on first use.";
    return new Nested(className, doc, arrays, setUp, List.of(put()), List.of());
  }

  // Writes: private static void put(int piece, double c0, double c1, double c2) {
  //           int row = 4 * piece; ROWS[row] = c0; ... ROWS[row + 3] = (piece + 0.5) * 0.0625;
  //         }
  private Method put() {
    List<Variable> parameters = new ArrayList<>(List.of(PIECE));
    Body body = new Body().declare(ROW, integer(table.columns()).times(PIECE));
    for (int column = 0; column < givenColumns(); column++) {
      Variable number = new Variable("c" + column, type());
      parameters.add(number);
      body.assign(rows().at(ROW.plus(column)), number);
    }
    if (table.centreStep().isPresent()) {
      Value centre = PIECE.to(type()).plus(0.5).times(table.centreStep().getAsDouble());
      body.assign(rows().at(ROW.plus(givenColumns())), centre);
    }
    return new Method(
        Method.Access.PRIVATE, "put", parameters, Type.NOTHING, "", body.statements());
  }

  private int givenColumns() {
    return table.columns() - (table.centreStep().isPresent() ? 1 : 0);
  }

  private Variable rows() {
    return new Variable("ROWS", type().array());
  }

  private Type type() {
    return Type.of(table.program().arithmetic());
  }
}
