package dev.autoease.processor.solve;

import dev.autoease.processor.curve.Extension;
import dev.autoease.processor.curve.Line;

/** A straight line as {@code y + slope * (input - x)}. */
public record LineFormula(double x, double y, double slope) {

  /** Returns the line whose rounded results stay between the piece's two ends. */
  public static LineFormula of(Line line) {
    // From a start with a huge y, values near the end would be differences of huge numbers.
    boolean fromEnd = Math.abs(line.startY()) > 4 * Math.max(1, Math.abs(line.endY()));
    double slope = (line.endY() - line.startY()) / (line.endX() - line.startX());
    LineFormula formula =
        fromEnd
            ? new LineFormula(line.endX(), line.endY(), slope)
            : new LineFormula(line.startX(), line.startY(), slope);
    double farthest = fromEnd ? line.startX() : Math.nextDown(line.endX());
    while (formula.at(farthest) < Math.min(line.startY(), line.endY())
        || formula.at(farthest) > Math.max(line.startY(), line.endY())) {
      formula = new LineFormula(formula.x, formula.y, Math.nextAfter(formula.slope, 0));
    }
    return formula;
  }

  public static LineFormula of(Extension extension) {
    return new LineFormula(extension.x(), extension.y(), extension.slope());
  }

  public boolean isLevel() {
    return slope == 0;
  }

  private double at(double input) {
    return y + slope * (input - x);
  }
}
