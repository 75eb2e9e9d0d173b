package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Formulas.ROW;
import static dev.autoease.processor.write.model.Type.FLOAT;
import static dev.autoease.processor.write.model.Type.INT;
import static dev.autoease.processor.write.model.Value.integer;
import static dev.autoease.processor.write.model.Value.literal;

import dev.autoease.processor.solve.kernel.Program;
import dev.autoease.processor.solve.search.Grid;
import dev.autoease.processor.solve.search.Table;
import dev.autoease.processor.write.model.Statement.Assign;
import dev.autoease.processor.write.model.Statement.Comment;
import dev.autoease.processor.write.model.Statement.Declare;
import dev.autoease.processor.write.model.Statement.Run;
import dev.autoease.processor.write.model.Value.Call;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A table's look-up, and the nested class that has its rows. */
record TableCode(String className, Table table) {
  private static final Variable PIECE = new Variable("piece", INT);

  /** Returns the statements that find the row, and the locals of the piece's polynomial. */
  List<Statement> lookUp() {
    Formulas formulas = new Formulas(table.program());
    Program key = new Program(table.grid().key());
    List<Statement> body = new ArrayList<>(formulas.locals(key.nodes()));
    Value place = formulas.reference(key.result());
    Value piece = place.to(INT);
    if (table.grid() instanceof Grid.Graded graded) {
      Variable bits = new Variable("bits", INT);
      body.add(new Comment("The sum's leading bits number the piece."));
      body.add(new Declare(bits, new Value.Operation(Operator.TO_BITS, INT, place.to(FLOAT))));
      piece = bits.apply(Operator.SHIFT_RIGHT, integer(graded.shift())).minus(graded.first());
    }
    if (Integer.bitCount(table.capacity()) == 1) {
      piece = piece.apply(Operator.MASK, integer(table.capacity() - 1));
    }
    body.add(new Declare(ROW, integer(table.columns()).times(piece)));
    body.add(
        new Declare(
            formulas.table(), new Variable(className + "." + rows().name(), rows().type())));
    body.addAll(
        formulas.locals(
            table.program().nodes().stream().filter(node -> !key.nodes().contains(node)).toList()));
    return body;
  }

  /** A call for each row makes a smaller class file than an array's initialiser does. */
  Nested nested() {
    List<Statement> setUp = new ArrayList<>();
    for (double[] row : table.rows()) {
      Stream<Value> given =
          DoubleStream.of(row).limit(givenColumns()).mapToObj(each -> literal(each, arithmetic()));
      Value[] arguments =
          Stream.concat(Stream.of(integer(setUp.size())), given).toArray(Value[]::new);
      setUp.add(new Run(new Call("put", Type.NOTHING, arguments)));
    }
    String padding =
        table.capacity() > table.rows().size()
            ? "The rows are padded to a power of two: a mask spares the bounds checks."
            : "";
    return new Nested(
        className,
        "One row of " + table.columns() + " numbers for each piece. It loads on first use.",
        List.of(
            Nested.Array.ofZeros(
                rows(), integer(table.capacity()).times(table.columns()), padding)),
        setUp,
        List.of(put()),
        List.of());
  }

  private Method put() {
    List<Variable> parameters = new ArrayList<>(List.of(PIECE));
    List<Statement> body =
        new ArrayList<>(List.of(new Declare(ROW, integer(table.columns()).times(PIECE))));
    for (int column = 0; column < givenColumns(); column++) {
      Variable number = new Variable("c" + column, arithmetic());
      parameters.add(number);
      body.add(new Assign(rows().at(ROW.plus(column)), number));
    }
    table
        .centreStep()
        .ifPresent(
            step ->
                body.add(
                    new Assign(
                        rows().at(ROW.plus(givenColumns())),
                        PIECE.to(arithmetic()).plus(0.5).times(step))));
    return new Method(Method.Access.PRIVATE, "put", parameters, Type.NOTHING, "", body);
  }

  private int givenColumns() {
    return table.columns() - (table.centreStep().isPresent() ? 1 : 0);
  }

  private Variable rows() {
    return new Variable("ROWS", arithmetic().array());
  }

  private Type arithmetic() {
    return Type.of(table.program().arithmetic());
  }
}
