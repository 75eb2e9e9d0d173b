package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Type.FLOAT;
import static dev.autoease.processor.write.model.Type.INT;
import static dev.autoease.processor.write.model.Value.Variable.X;
import static dev.autoease.processor.write.model.Value.integer;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.PieceIndex;
import dev.autoease.processor.write.model.Statement.Assign;
import dev.autoease.processor.write.model.Statement.Change;
import dev.autoease.processor.write.model.Statement.Declare;
import dev.autoease.processor.write.model.Statement.ForEachIndex;
import dev.autoease.processor.write.model.Statement.If;
import dev.autoease.processor.write.model.Statement.Return;
import dev.autoease.processor.write.model.Statement.While;
import dev.autoease.processor.write.model.Value.Call;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.ArrayList;
import java.util.List;

/** The nested class that finds an input's piece. */
record IndexCode(String className, PieceIndex index) {
  private static final Variable STARTS = new Variable("STARTS", Type.DOUBLES);
  private static final Variable FIRST = new Variable("FIRST", Type.SHORTS);

  /**
   * Returns the call that finds the piece. The float overload passes its float and not the widened
   * x. On JDK 17, the instruction that widens waits for the previous call's result, and the look-up
   * would wait with it.
   */
  Value call(Precision input) {
    return new Call(
        className + ".pieceAt",
        INT,
        input == Precision.FLOAT ? new Variable("progress", FLOAT) : X);
  }

  Nested nested() {
    List<Method> methods = new ArrayList<>();
    for (Type type : index.takesFloats() ? List.of(DOUBLE, FLOAT) : List.of(DOUBLE)) {
      Variable x = new Variable("x", type);
      methods.add(Method.shared("cell", List.of(x), INT, List.of(new Return(cellOf(x)))));
      methods.add(Method.shared("pieceAt", List.of(x), INT, search(x)));
    }
    return new Nested(
        className,
        "Finds a piece without a search. It loads on first use.",
        List.of(
            Nested.Array.of(STARTS, List.of(index.starts().stream().map(Value::literal).toList())),
            Nested.Array.ofZeros(
                FIRST, integer(index.cells() + 1), "The first piece of each even cell.")),
        fillCells(),
        methods,
        List.of());
  }

  private Value cellOf(Value x) {
    Value scale =
        index.takesFloats() ? integer(index.cells()).to(x.type()) : Value.literal(index.scale());
    return x.minus(index.curve().startX()).times(scale).to(INT);
  }

  /**
   * Few inputs are past a joint in their cell, so that branch is predicted and the rest skipped.
   */
  private List<Statement> search(Value x) {
    Variable piece = new Variable("piece", INT);
    List<Statement> past = new ArrayList<>(List.of(Statement.step(piece, true)));
    for (int stride : index.strides()) {
      Value ahead =
          stride == 1 ? piece.plus(1) : piece.plus(stride).apply(Operator.MIN, integer(count()));
      past.add(new Change(piece, true, hasReached(x, ahead).choose(integer(stride), integer(0))));
    }
    return List.of(
        new Declare(piece, FIRST.at(new Call("cell", INT, x)).to(INT), true),
        new If(hasReached(x, piece.plus(1)), past),
        new Return(piece));
  }

  private static Value hasReached(Value x, Value piece) {
    return x.to(DOUBLE).compare(Operator.AT_LEAST, STARTS.at(piece));
  }

  private List<Statement> fillCells() {
    Variable piece = new Variable("piece", Type.SHORT);
    Variable cell = new Variable("i", INT);
    Value nextStartsEarlier =
        new Call("cell", INT, STARTS.at(piece.to(INT).plus(1))).compare(Operator.BELOW, cell);
    return List.of(
        new Declare(piece, Value.literal(0, Type.SHORT), true),
        new ForEachIndex(
            cell,
            FIRST,
            List.of(
                new While(
                    piece.below(count() - 1).apply(Operator.AND, nextStartsEarlier),
                    List.of(Statement.step(piece, true))),
                new Assign(FIRST.at(cell), piece))));
  }

  private int count() {
    return index.curve().pieces().size();
  }
}
