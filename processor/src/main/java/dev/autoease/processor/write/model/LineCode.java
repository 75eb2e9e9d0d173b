package dev.autoease.processor.write.model;

import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Type.INT;
import static dev.autoease.processor.write.model.Value.Variable.X;
import static dev.autoease.processor.write.model.Value.integer;
import static dev.autoease.processor.write.model.Value.literal;

import dev.autoease.processor.solve.LineFormula;
import dev.autoease.processor.write.model.Statement.Declare;
import dev.autoease.processor.write.model.Statement.Return;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;

/** Straight lines, as formulas or as the rows of a table. */
public final class LineCode {
  private LineCode() {}

  /** A level line has no product, which an infinite input would make NaN. */
  public static Value formula(LineFormula line) {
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
  public static Value scaled(double factor, Value value) {
    return factor == 1 ? value : literal(factor).times(value);
  }

  static Nested table(String name, List<LineFormula> lines) {
    Variable rows = new Variable("ROWS", Type.DOUBLES);
    Variable piece = new Variable("piece", INT);
    Variable row = new Variable("row", INT);
    Value y = rows.at(row.plus(1)).plus(rows.at(row.plus(2)).times(X.minus(rows.at(row))));
    List<List<Value>> numbers =
        lines.stream()
            .map(line -> List.of(literal(line.x()), literal(line.y()), literal(line.slope())))
            .toList();
    return new Nested(
        name,
        "A point and the slope of each line. It loads on first use.",
        List.of(Nested.Array.of(rows, numbers)),
        List.of(),
        List.of(
            Method.shared(
                "at",
                List.of(piece, X),
                DOUBLE,
                List.of(new Declare(row, integer(3).times(piece)), new Return(y)))),
        List.of());
  }
}
