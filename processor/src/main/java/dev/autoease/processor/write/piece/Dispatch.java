package dev.autoease.processor.write.piece;

import static dev.autoease.processor.write.code.Code.literal;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.solve.piece.LineFormula;
import dev.autoease.processor.solve.piece.PieceIndex;
import dev.autoease.processor.write.code.Fragment;
import dev.autoease.processor.write.code.JavaCode;
import dev.autoease.processor.write.code.JavaMembers;
import dev.autoease.processor.write.code.MemberNames;
import dev.autoease.processor.write.code.Statements;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value;
import java.util.ArrayList;
import java.util.List;

/** Picks an input's piece: among a few by comparison, and among many by index. */
public record Dispatch(MemberNames names, Curve curve, Role role) {
  private static final int MOST_COMPARED = 4;

  /** So many cubics fit one class's constant pool, and their switch is short enough to compile. */
  private static final int GROUP = 64;

  /** Whether the curve has so many pieces that a switch may pick among them. */
  public static boolean isIndexed(Curve curve) {
    return curve.pieces().size() > MOST_COMPARED;
  }

  /**
   * Returns the statements that give the result of an input's piece, from an expression for each.
   */
  public Fragment<Statements> print(List<Fragment<String>> arms) {
    if (!isIndexed(curve)) {
      Statements body = new Statements();
      for (int i = 0; i < arms.size() - 1; i++) {
        body.returnIf("x < " + literal(curve.pieces().get(i).endX()), arms.get(i).code());
      }
      return Fragment.of(body.add("return " + arms.get(arms.size() - 1).code() + ";"), arms);
    }
    IndexCode index = index();
    if (arms.size() <= GROUP) {
      return choose(JavaCode.of(index.call(role.result())).toString(), 0, arms)
          .with(JavaMembers.nested(index.nested()));
    }
    List<Fragment<String>> groups = new ArrayList<>();
    for (int first = 0; first < arms.size(); first += GROUP) {
      groups.add(group(first, arms.subList(first, Math.min(first + GROUP, arms.size()))));
    }
    return choose("piece / " + GROUP, 0, groups)
        .map(
            body ->
                new Statements()
                    .add("int piece = " + JavaCode.of(index.call(role.result())).toString() + ";")
                    .add(body))
        .with(JavaMembers.nested(index.nested()));
  }

  /** Whether the pieces are many and all straight, so that {@link #lineTable} does for them. */
  public boolean suitsLineTable() {
    return isIndexed(curve) && curve.lines().size() == curve.pieces().size();
  }

  /** Returns a double expression that reads the line from a table. */
  public Fragment<Value> lineTable() {
    String name = names.helper(role.linesClass());
    return Fragment.<Value>of(
            new Value.Call(name + ".at", Type.DOUBLE, index().call(role.result()), Value.X))
        .with(JavaMembers.nested(index().nested()))
        .with(
            JavaMembers.nested(
                LineCode.table(name, curve.lines().stream().map(LineFormula::of).toList())));
  }

  private IndexCode index() {
    return new IndexCode(names.helper(role.indexClass()), PieceIndex.of(curve));
  }

  private Fragment<String> group(int first, List<Fragment<String>> arms) {
    String name = names.helper(role.prefix() + "From" + (first + 1));
    Fragment<Statements> body = choose("piece", first, arms);
    return Fragment.of(name + ".at(piece, x)")
        .with(
            TypeSpec.classBuilder(name)
                .addJavadoc("Pieces $L to $L.\n", first + 1, first + arms.size())
                .addModifiers(PRIVATE, STATIC, FINAL)
                .addMethod(
                    MethodSpec.methodBuilder("at")
                        .addModifiers(STATIC)
                        .returns(role.result().type())
                        .addParameter(int.class, "piece")
                        .addParameter(double.class, "x")
                        .addCode(body.code().code())
                        .build())
                .addMethods(body.helpers())
                .addTypes(body.holders())
                .build());
  }

  private static Fragment<Statements> choose(
      String number, int first, List<Fragment<String>> arms) {
    if (arms.size() == 1) {
      return arms.get(0).map(arm -> new Statements().add("return " + arm + ";"));
    }
    Statements cases = new Statements();
    for (int i = 0; i < arms.size(); i++) {
      cases.add(
          (i == arms.size() - 1 ? "default:" : "case " + (first + i) + ":")
              + " return "
              + arms.get(i).code()
              + ";");
    }
    return Fragment.of(new Statements().block("switch (" + number + ")", cases), arms);
  }
}
