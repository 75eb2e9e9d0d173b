package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Statement.returnIf;
import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Type.INT;
import static dev.autoease.processor.write.model.Value.Variable.X;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Piece;
import dev.autoease.processor.solve.PieceIndex;
import dev.autoease.processor.write.model.Statement.Declare;
import dev.autoease.processor.write.model.Statement.Return;
import dev.autoease.processor.write.model.Statement.ReturnOneOf;
import dev.autoease.processor.write.model.Value.Call;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.ArrayList;
import java.util.List;

/** Picks an input's piece: among a few by comparison, and among many by index. */
public record Dispatch(MemberNames names, Curve curve, Role role) {
  private static final int MOST_COMPARED = 4;

  /** So many cubics fit one class's constant pool, and their switch is short enough to compile. */
  private static final int GROUP = 64;

  private static final Variable PIECE = new Variable("piece", INT);

  /** Whether the curve has so many pieces that a switch may pick among them. */
  public static boolean isIndexed(Curve curve) {
    return curve.pieces().size() > MOST_COMPARED;
  }

  /** Returns the statements that give the result of an input's piece, from a value for each. */
  public Fragment<List<Statement>> among(List<Fragment<Value>> arms) {
    if (!isIndexed(curve)) {
      return Fragment.of(
          byComparison(curve.pieces().stream().map(Piece::endX).toList(), results(arms)), arms);
    }
    IndexCode index = index();
    if (arms.size() <= GROUP) {
      return byNumber(index.call(role.result()), 0, arms).with(index.nested());
    }
    List<Fragment<Value>> groups = new ArrayList<>();
    for (int first = 0; first < arms.size(); first += GROUP) {
      groups.add(group(first, arms.subList(first, Math.min(first + GROUP, arms.size()))));
    }
    List<Statement> find = List.of(new Declare(PIECE, index.call(role.result())));
    return byNumber(PIECE.over(GROUP), 0, groups)
        .map(rest -> Statement.join(find, rest))
        .with(index.nested());
  }

  /** Whether the pieces are many and all straight, so that {@link #lineTable} does for them. */
  public boolean suitsLineTable() {
    return isIndexed(curve) && curve.lines().size() == curve.pieces().size();
  }

  /** Returns the double that a table of the lines gives. */
  public Fragment<Value> lineTable() {
    String name = names.helper(role.linesClass());
    IndexCode index = index();
    return Fragment.<Value>of(new Call(name + ".at", DOUBLE, index.call(role.result()), X))
        .with(index.nested())
        .with(LineCode.table(name, curve.lines()));
  }

  /** Returns the statements that give the first result whose end is above x, or else the last. */
  static List<Statement> byComparison(List<Double> ends, List<Value> results) {
    List<Statement> body = new ArrayList<>();
    for (int i = 0; i < results.size() - 1; i++) {
      body.add(returnIf(X.below(ends.get(i)), results.get(i)));
    }
    body.add(new Return(results.get(results.size() - 1)));
    return body;
  }

  private IndexCode index() {
    return new IndexCode(names.helper(role.indexClass()), PieceIndex.of(curve));
  }

  private Fragment<Value> group(int first, List<Fragment<Value>> arms) {
    String name = names.helper(role.prefix() + "From" + (first + 1));
    Type result = Type.of(role.result());
    Fragment<List<Statement>> body = byNumber(PIECE, first, arms);
    List<Method> methods =
        body.with(Method.shared("at", List.of(PIECE, X), result, body.code())).helpers();
    String doc = "Pieces " + (first + 1) + " to " + (first + arms.size()) + ".";
    return Fragment.<Value>of(new Call(name + ".at", result, PIECE, X))
        .with(new Nested(name, doc, List.of(), List.of(), methods, body.nested()));
  }

  private static Fragment<List<Statement>> byNumber(
      Value number, int first, List<Fragment<Value>> arms) {
    Statement choice =
        arms.size() == 1
            ? new Return(arms.get(0).code())
            : new ReturnOneOf(number, first, results(arms));
    return Fragment.of(List.of(choice), arms);
  }

  private static List<Value> results(List<Fragment<Value>> arms) {
    return arms.stream().map(Fragment::code).toList();
  }
}
