package dev.autoease.processor.write.piece;

import static dev.autoease.processor.write.code.Code.literal;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.solve.piece.LineFormula;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.Statements;
import dev.autoease.processor.write.code.Term;
import java.util.List;

/** Straight lines, as formulas or as the rows of a table. */
public final class LineCode {
  private LineCode() {}

  /** A level line is spelt without the product, which an infinite input would make NaN. */
  public static Term expression(LineFormula line) {
    double x = line.x();
    double y = line.y();
    double slope = line.slope();
    if (slope == 0) {
      return Term.atom(literal(y));
    }
    Term run = new Term(Code.minus("x", x), x == 0);
    if (y == 0) {
      return slope == 1 ? run : Term.compound(literal(slope) + " * " + run.asOperand());
    }
    String start =
        Math.abs(slope) == 1
            ? literal(y) + (slope < 0 ? " - " : " + ")
            : Code.minus(literal(y), -slope) + " * ";
    return Term.compound(start + run.asOperand());
  }

  static TypeSpec table(String name, List<LineFormula> lines) {
    Statements rows = new Statements();
    lines.forEach(
        line ->
            rows.add(
                "    "
                    + String.join(", ", literal(line.x()), literal(line.y()), literal(line.slope()))
                    + ","));
    return TypeSpec.classBuilder(name)
        .addJavadoc("A point and the slope of each line. It loads on first use.\n")
        .addModifiers(PRIVATE, STATIC, FINAL)
        .addField(
            FieldSpec.builder(double[].class, "ROWS", STATIC, FINAL)
                .initializer("{\n$L}", rows.code())
                .build())
        .addMethod(
            MethodSpec.methodBuilder("at")
                .addModifiers(STATIC)
                .returns(double.class)
                .addParameter(int.class, "piece")
                .addParameter(double.class, "x")
                .addStatement("int row = 3 * piece")
                .addStatement("return ROWS[row + 1] + ROWS[row + 2] * (x - ROWS[row])")
                .build())
        .build();
  }
}
