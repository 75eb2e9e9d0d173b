package dev.autoease.processor.write.piece;

import static dev.autoease.processor.write.code.Code.literal;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.curve.Extension;
import dev.autoease.processor.curve.Line;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.Statements;
import dev.autoease.processor.write.code.Term;
import java.util.List;

/** A straight line as {@code y + slope * (input - x)}. */
public record LineCode(double x, double y, double slope) {
  /** Returns the line whose rounded results stay between the piece's two ends. */
  public static LineCode of(Line line) {
    // Measured from a start with a huge y, values near the end would be differences of huge
    // numbers.
    boolean fromEnd = Math.abs(line.startY()) > 4 * Math.max(1, Math.abs(line.endY()));
    double slope = (line.endY() - line.startY()) / (line.endX() - line.startX());
    LineCode code =
        fromEnd
            ? new LineCode(line.endX(), line.endY(), slope)
            : new LineCode(line.startX(), line.startY(), slope);
    double farthest = fromEnd ? line.startX() : Math.nextDown(line.endX());
    while (code.at(farthest) < Math.min(line.startY(), line.endY())
        || code.at(farthest) > Math.max(line.startY(), line.endY())) {
      code = new LineCode(code.x, code.y, Math.nextAfter(code.slope, 0));
    }
    return code;
  }

  public static LineCode of(Extension extension) {
    return new LineCode(extension.x(), extension.y(), extension.slope());
  }

  private double at(double input) {
    return y + slope * (input - x);
  }

  /** A level line is spelt without the product, which an infinite input would make NaN. */
  public Term expression() {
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

  static TypeSpec table(String name, List<LineCode> lines) {
    Statements rows = new Statements();
    lines.forEach(
        line ->
            rows.add(
                "    "
                    + String.join(", ", literal(line.x), literal(line.y), literal(line.slope))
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
