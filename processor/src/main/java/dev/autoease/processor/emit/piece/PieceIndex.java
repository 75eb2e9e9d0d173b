package dev.autoease.processor.emit.piece;

import static dev.autoease.processor.emit.code.Code.literal;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Piece;
import dev.autoease.processor.emit.code.Code;
import dev.autoease.processor.emit.code.Statements;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds an input's piece with no loop. Even cells give the first piece that it can be in, and a
 * fixed number of comparisons, usually one, passes the joints within the cell.
 */
record PieceIndex(String name, Curve curve) {
  /** With this many cells for each piece, few inputs are past a joint in their cell. */
  private static final int CELLS_PER_PIECE = 8;

  private static final int MOST_CELLS = 4096;

  String call() {
    return name + ".pieceAt(x)";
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
    Statements search = new Statements().add("int piece = FIRST[cell(x)];");
    for (int step = Integer.highestOneBit(mostJoints(cells)); step > 0; step /= 2) {
      search.add(
          "piece += x >= STARTS["
              + (step == 1 ? "piece + 1" : "Math.min(piece + " + step + ", " + count + ")")
              + "] ? "
              + step
              + " : 0;");
    }
    String offset = curve.startX() == 0 ? "x" : "(" + Code.minus("x", curve.startX()) + ")";
    return TypeSpec.classBuilder(name)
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
                            "while (piece < " + (count - 1) + " && cell(STARTS[piece + 1]) < i)",
                            "piece++;")
                        .add("FIRST[i] = piece;"))
                .code())
        .addMethod(
            method("cell")
                .addCode("return (int) ($L * $L);\n", offset, literal(scale(cells)))
                .build())
        .addMethod(method("pieceAt").addCode(search.add("return piece;").code()).build())
        .build();
  }

  private static MethodSpec.Builder method(String method) {
    return MethodSpec.methodBuilder(method)
        .addModifiers(STATIC)
        .returns(int.class)
        .addParameter(double.class, "x");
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
