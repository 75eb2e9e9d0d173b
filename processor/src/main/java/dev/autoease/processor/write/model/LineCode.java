package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Value.Variable.X;
import static dev.autoease.processor.write.model.Value.literal;

import dev.autoease.processor.curve.Line;
import dev.autoease.processor.solve.LineFormula;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;

/** Straight lines, as formulas or as the rows of a table. */
final class LineCode {
  private LineCode() {}

  /** A level line has no product, which an infinite input would make NaN. */
  static Value formula(LineFormula line) {
    Value y = literal(line.y());
    if (line.isLevel()) {
      return y;
    }
    Value run = X.minus(line.x());
    if (line.y() == 0) {
      return scaled(line.slope(), run);
    }
    Value rise = scaled(Math.abs(line.slope()), run);
    return line.slope() < 0 ? y.minus(rise) : y.plus(rise);
  }

  /** Returns the product, without a factor of 1. */
  static Value scaled(double factor, Value value) {
    return factor == 1 ? value : literal(factor).times(value);
  }

  // Writes: static final double[] ROWS = {0, 0, 1.5,  0.2, 0.3, 1, ...};
  //         static double at(int piece, double x) {
  //           int row = 3 * piece; return ROWS[row + 1] + ROWS[row + 2] * (x - ROWS[row]);
  //         }
  static Nested table(String name, List<Line> lines) {
    Variable rows = new Variable("ROWS", Type.DOUBLES);
    Variable piece = Variable.ofInt("piece");
    Variable row = Variable.ofInt("row");
    Value y = rows.at(row.plus(1)).plus(rows.at(row.plus(2)).times(X.minus(rows.at(row))));
    Body body = new Body().declare(row, Value.integer(3).times(piece)).returns(y);
    List<Method> at = List.of(Method.shared("at", List.of(piece, X), Type.DOUBLE, body));
    List<List<Value>> numbers =
        lines.stream()
            .map(LineFormula::of)
            .map(line -> List.of(literal(line.x()), literal(line.y()), literal(line.slope())))
            .toList();
    String doc = "A point and the slope of each line. It loads on first use.";
    return new Nested(name, doc, List.of(Nested.Array.of(rows, numbers)), List.of(), at, List.of());
  }
}
