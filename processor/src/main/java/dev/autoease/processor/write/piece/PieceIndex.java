package dev.autoease.processor.write.piece;

import static dev.autoease.processor.curve.request.Precision.DOUBLE;
import static dev.autoease.processor.curve.request.Precision.FLOAT;
import static dev.autoease.processor.write.code.Code.literal;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Piece;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.Statements;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds an input's piece with no loop. Even cells give the first piece that it can be in, and a
 * bounded number of comparisons, usually one, passes the joints within the cell.
 */
record PieceIndex(String name, Curve curve) {
  /** With this many cells for each piece, few inputs are past a joint in their cell. */
  private static final int CELLS_PER_PIECE = 8;

  private static final int MOST_CELLS = 4096;

  /**
   * Returns the call that finds the piece. The float overload passes its float and not the widened
   * x. On JDK 17, the instruction that widens waits for the previous call's result, and the look-up
   * would wait with it.
   */
  String call(Precision input) {
    return name + (input == FLOAT ? ".pieceAt(progress)" : ".pieceAt(x)");
  }

  TypeSpec holder() {
    int count = curve.pieces().size();
    int cells = Math.min(MOST_CELLS, Integer.highestOneBit(2 * CELLS_PER_PIECE * count - 1));
    while (cells < MOST_CELLS && mostJoints(cells) > 1) {
      cells *= 2;
    }
    List<String> starts =
        Stream.concat(curve.pieces().stream().map(Piece::startX), Stream.of(curve.endX()))
            .map(Code::literal)
            .toList();
    // Few inputs are past a joint in their cell, so this branch is predicted and the rest skipped.
    Statements past = new Statements().add("piece++;");
    for (int step = Integer.highestOneBit(mostJoints(cells) - 1); step > 0; step /= 2) {
      past.add(
          "piece += x >= STARTS["
              + (step == 1 ? "piece + 1" : "Math.min(piece + " + step + ", " + count + ")")
              + "] ? "
              + step
              + " : 0;");
    }
    Statements search =
        new Statements()
            .add("int piece = FIRST[cell(x)];")
            .block("if (x >= STARTS[piece + 1])", past);
    String offset = curve.startX() == 0 ? "x" : "(" + Code.minus("x", curve.startX()) + ")";
    TypeSpec.Builder holder =
        TypeSpec.classBuilder(name)
            .addJavadoc("Finds a piece without a search. It loads on first use.\n")
            .addModifiers(PRIVATE, STATIC, FINAL)
            .addField(
                FieldSpec.builder(double[].class, "STARTS", STATIC, FINAL)
                    .initializer("$L", "{\n" + "    " + Code.wrapped("", starts, "") + "\n}")
                    .build())
            .addField(
                FieldSpec.builder(short[].class, "FIRST", STATIC, FINAL)
                    .addJavadoc("The first piece of each even cell.\n")
                    .initializer("new short[$L]", cells + 1)
                    .build())
            .addStaticBlock(
                new Statements()
                    .add("short piece = 0;")
                    .block(
                        "for (int i = 0; i < FIRST.length; i++)",
                        new Statements()
                            .block(
                                "while (piece < "
                                    + (count - 1)
                                    + " && cell(STARTS[piece + 1]) < i)",
                                "piece++;")
                            .add("FIRST[i] = piece;"))
                    .code());
    search.add("return piece;");
    // From 0 to 1 the scale is a power of two, so a float gets the cell that its double would.
    for (Precision input :
        curve.startX() == 0 && curve.endX() == 1 ? List.of(DOUBLE, FLOAT) : List.of(DOUBLE)) {
      holder
          .addMethod(
              method("cell", input)
                  .addCode("return (int) ($L * $L);\n", offset, literal(scale(cells)))
                  .build())
          .addMethod(method("pieceAt", input).addCode(search.code()).build());
    }
    return holder.build();
  }

  private static MethodSpec.Builder method(String method, Precision input) {
    return MethodSpec.methodBuilder(method)
        .addModifiers(STATIC)
        .returns(int.class)
        .addParameter(input.type(), "x");
  }

  private double scale(int cells) {
    return cells / (curve.endX() - curve.startX());
  }

  /** Returns the most joints in one cell, by the very arithmetic that is printed. */
  private int mostJoints(int cells) {
    int[] joints = new int[cells + 1];
    curve.pieces().stream()
        .skip(1)
        .forEach(piece -> joints[(int) ((piece.startX() - curve.startX()) * scale(cells))]++);
    return Arrays.stream(joints).max().orElseThrow();
  }
}
