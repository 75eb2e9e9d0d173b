package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Value.Variable.X;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Piece;
import dev.autoease.processor.solve.PieceIndex;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Picks an input's piece: among a few by comparison, and among many by index. */
record Dispatch(Section section, Curve curve, Role role) {
  private static final int MOST_COMPARED = 4;

  /** So many cubics fit one class's constant pool, and their switch is short enough to compile. */
  private static final int GROUP = 64;

  private static final Variable PIECE = Variable.ofInt("piece");

  /** Gives the result of a piece, and adds the methods that it needs to a section. */
  interface Arms {
    Value result(Section owner, int piece);
  }

  private boolean isIndexed() {
    return curve.pieces().size() > MOST_COMPARED;
  }

  /** Returns the statements that give the result of an input's piece. */
  // Writes: switch (Index.pieceAt(x)) { case 0: return cubic1(x); ... default: return 1; }
  Body among(Arms arms) {
    int count = curve.pieces().size();
    if (!isIndexed()) {
      List<Double> ends = curve.pieces().stream().map(Piece::endX).toList();
      return byComparison(ends, piece -> arms.result(section, piece));
    }
    Value found = findPiece();
    if (count <= GROUP) {
      return byNumber(found, 0, count, piece -> arms.result(section, piece));
    }
    Body choice =
        byNumber(PIECE.over(GROUP), 0, (count - 1) / GROUP + 1, each -> group(each * GROUP, arms));
    return new Body().declare(PIECE, found).add(choice);
  }

  /** Whether the pieces are many and all straight, so that {@link #lineTable} does for them. */
  boolean suitsLineTable() {
    return isIndexed() && curve.lines().size() == curve.pieces().size();
  }

  /** Returns the double that a table of the lines gives. */
  Value lineTable() {
    String name = section.names().helper(role.sharedPrefix() + "Lines");
    section.nested().add(LineCode.table(name, curve.lines()));
    return new Value.Call(name + ".at", Type.DOUBLE, findPiece(), X);
  }

  // Writes: if (x < 0.4) { return cubic1(x); }
  //         return cubic2(x);
  static Body byComparison(List<Double> ends, IntFunction<Value> result) {
    Body body = new Body();
    for (int i = 0; i < ends.size() - 1; i++) {
      body.returnIf(X.below(ends.get(i)), result.apply(i));
    }
    return body.returns(result.apply(ends.size() - 1));
  }

  private Value findPiece() {
    String name = section.names().helper(role.sharedPrefix() + "Index");
    IndexCode index = new IndexCode(name, PieceIndex.of(curve), role);
    section.nested().add(index.nested());
    return index.call();
  }

  // Writes: private static final class From65 {
  //           static double at(int piece, double x) { switch (piece) { case 64: ... } }
  //           ... the methods of those pieces
  //         }
  private Value group(int first, Arms arms) {
    String name = section.names().helper(role.prefix() + "From" + (first + 1));
    Type result = Type.of(role.result());
    int end = Math.min(first + GROUP, curve.pieces().size());
    Section own = new Section(section.names());
    Body body = byNumber(PIECE, first, end, piece -> arms.result(own, piece));
    own.helpers().add(0, Method.shared("at", List.of(PIECE, X), result, body));
    String doc = "Pieces " + (first + 1) + " to " + end + ".";
    section
        .nested()
        .add(new Nested(name, doc, List.of(), List.of(), own.helpers(), List.copyOf(own.nested())));
    return new Value.Call(name + ".at", result, PIECE, X);
  }

  private static Body byNumber(Value number, int first, int end, IntFunction<Value> result) {
    List<Value> results = IntStream.range(first, end).mapToObj(result).toList();
    return results.size() == 1
        ? new Body().returns(results.get(0))
        : new Body().add(new Statement.ReturnOneOf(number, first, results));
  }
}
