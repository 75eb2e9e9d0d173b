package dev.autoease.processor.solve.check;

import dev.autoease.processor.solve.exact.Point;
import dev.autoease.processor.solve.graph.Program;

/** What a program does at one point of the curve. */
record Reading(Point point, double misfit, double rounding, double slope) {
  static Reading of(Program program, double[] row, Point point) {
    Program.Analysis analysis = program.analyse(point.x().hi(), row);
    return new Reading(
        point,
        analysis.unrounded().subtract(point.y()).hi(),
        analysis.rounding(),
        analysis.slope());
  }

  double x() {
    return point.x().hi();
  }
}
