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
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.piece.PieceIndex;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.Statements;
import java.util.List;

/** The nested class that finds an input's piece. */
record IndexCode(String name, PieceIndex index) {
  /**
   * Returns the call that finds the piece. The float overload passes its float and not the widened
   * x. On JDK 17, the instruction that widens waits for the previous call's result, and the look-up
   * would wait with it.
   */
  String call(Precision input) {
    return name + (input == FLOAT ? ".pieceAt(progress)" : ".pieceAt(x)");
  }

  TypeSpec holder() {
    Curve curve = index.curve();
    int count = curve.pieces().size();
    List<String> starts = index.starts().stream().map(Code::literal).toList();
    // Few inputs are past a joint in their cell, so this branch is predicted and the rest skipped.
    Statements past = new Statements().add("piece++;");
    for (int step : index.strides()) {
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
                    .initializer("new short[$L]", index.cells() + 1)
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
    for (Precision input : index.takesFloats() ? List.of(DOUBLE, FLOAT) : List.of(DOUBLE)) {
      holder
          .addMethod(
              method("cell", input)
                  .addCode("return (int) ($L * $L);\n", offset, literal(index.scale()))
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
}
