package dev.autoease.processor.solve.kernel;

import dev.autoease.processor.solve.exact.Point;
import org.apache.commons.numbers.core.DD;

/** What a program does at one point of the curve. */
record Reading(Point point, double misfit, double rounding, double slope) {
  /**
   * Nearer to 0 than this, the analysis of a slope's kernel would itself overflow or underflow. So
   * the kernel is run instead, and any digits that it loses there count as its misfit.
   */
  private static final double LEAST_ANALYSED = 1e-100;

  static Reading of(AccuracyTarget target, Program program, double[] row, Point point) {
    double x = point.x().hi();
    Program.Analysis analysis =
        target.goal() == Goal.SLOPE && Math.abs(x) < LEAST_ANALYSED
            ? new Program.Analysis(DD.of(program.run(x, row)), 0, 0)
            : program.analyse(x, row);
    DD wanted = target.wanted(point);
    double unit = target.unit(wanted);
    return new Reading(
        point,
        analysis.unrounded().subtract(wanted).hi() / unit,
        analysis.rounding() / unit,
        analysis.slope());
  }

  double x() {
    return point.x().hi();
  }
}
