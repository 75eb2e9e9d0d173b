package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Type.FLOAT;
import static dev.autoease.processor.write.model.Type.INT;
import static dev.autoease.processor.write.model.Value.integer;

import dev.autoease.processor.solve.PieceIndex;
import dev.autoease.processor.write.model.Value.Call;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.ArrayList;
import java.util.List;

/** The nested class that finds an input's piece. */
record IndexCode(String className, PieceIndex index, Role role) {
  private static final Variable STARTS = new Variable("STARTS", Type.DOUBLES);
  private static final Variable FIRST = new Variable("FIRST", Type.SHORTS);

  /**
   * Returns the call that finds the piece. The float overload passes its float and not the widened
   * x. On JDK 17, the instruction that widens waits for the previous call's result, and the look-up
   * would wait with it.
   */
  Value call() {
    Value x = role == Role.EVALUATE_FLOAT ? new Variable("progress", FLOAT) : Variable.X;
    return new Call(className + ".pieceAt", INT, x);
  }

  // Writes: static final double[] STARTS = {0, 0.2, ..., 1};
  //         static final short[] FIRST = new short[65];
  //         static int cell(double x) { return (int) (x * 64); }
  Nested nested() {
    List<Method> methods = new ArrayList<>();
    // The inverse has no code of its own for floats.
    boolean takesFloats = index.takesFloats() && role != Role.INVERSE;
    for (Type type : takesFloats ? List.of(DOUBLE, FLOAT) : List.of(DOUBLE)) {
      Variable x = new Variable("x", type);
      methods.add(Method.shared("cell", List.of(x), INT, new Body().returns(cellOf(x))));
      methods.add(Method.shared("pieceAt", List.of(x), INT, search(x)));
    }
    List<Nested.Array> arrays =
        List.of(
            Nested.Array.of(STARTS, List.of(index.starts().stream().map(Value::literal).toList())),
            Nested.Array.ofZeros(
                FIRST, integer(index.cells() + 1), "The first piece of each even cell."));
    String doc = "Finds a piece without a search. It loads on first use.";
    return new Nested(className, doc, arrays, fillCells(), methods, List.of());
  }

  private Value cellOf(Value x) {
    Value scale =
        index.takesFloats() ? integer(index.cells()).to(x.type()) : Value.literal(index.scale());
    return x.minus(index.curve().startX()).times(scale).to(INT);
  }

  /**
   * Few inputs are past a joint in their cell, so that branch is predicted and the rest skipped.
   */
  // Writes: int piece = FIRST[cell(x)];
  //         if (x >= STARTS[piece + 1]) { piece++; piece += x >= STARTS[piece + 1] ? 1 : 0; }
  //         return piece;
  private Body search(Value x) {
    Variable piece = Variable.ofInt("piece");
    Body past = new Body().add(Statement.step(piece, true));
    for (int stride : index.strides()) {
      Value ahead =
          stride == 1 ? piece.plus(1) : piece.plus(stride).apply(Operator.MIN, integer(count()));
      Value amount = hasReached(x, ahead).choose(integer(stride), integer(0));
      past.add(new Statement.Change(piece, true, amount));
    }
    return new Body()
        .add(new Statement.Declare(piece, FIRST.at(new Call("cell", INT, x)).to(INT), true))
        .when(hasReached(x, piece.plus(1)), past)
        .returns(piece);
  }

  private static Value hasReached(Value x, Value piece) {
    return x.to(DOUBLE).compare(Operator.AT_LEAST, STARTS.at(piece));
  }

  // Writes: short piece = 0;
  //         for (int i = 0; i < FIRST.length; i++) {
  //           while (piece < 4 && cell(STARTS[piece + 1]) < i) { piece++; }
  //           FIRST[i] = piece;
  //         }
  private List<Statement> fillCells() {
    Variable piece = new Variable("piece", Type.SHORT);
    Variable cell = Variable.ofInt("i");
    Value next = new Call("cell", INT, STARTS.at(piece.to(INT).plus(1)));
    Value isPassed =
        piece.below(count() - 1).apply(Operator.AND, next.compare(Operator.BELOW, cell));
    Statement advance = new Statement.While(isPassed, List.of(Statement.step(piece, true)));
    Body each = new Body().add(advance).assign(FIRST.at(cell), piece);
    return List.of(
        new Statement.Declare(piece, Value.literal(0, Type.SHORT), true),
        new Statement.ForEachIndex(cell, FIRST, each.statements()));
  }

  private int count() {
    return index.curve().pieces().size();
  }
}
