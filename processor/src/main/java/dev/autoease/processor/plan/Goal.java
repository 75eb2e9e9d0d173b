package dev.autoease.processor.plan;

import dev.autoease.processor.curve.ExactCurve;
import dev.autoease.processor.curve.Point;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * What a kernel has to achieve, and the check of whether it does.
 *
 * @param allowed the greatest absolute error
 * @param domain the inputs that reach the kernel
 */
record Goal(
    ExactCurve curve, Bounds bounds, double allowed, DoublePredicate domain, List<Point> samples) {

  /** The error of a fit is smooth, and between samples it rises by well under this factor. */
  private static final double BETWEEN_SAMPLES = 1.2;

  static Goal of(ExactCurve curve, double allowed) {
    return of(curve, allowed, Samples.of(curve));
  }

  private static Goal of(ExactCurve curve, double allowed, List<Point> samples) {
    return new Goal(
        curve, Bounds.of(curve.extent(), allowed), allowed / Bounds.OVERLAP, x -> true, samples);
  }

  Goal allowing(double error) {
    return of(curve, error, samples);
  }

  Routine guard(Kernel kernel) {
    return bounds.guard(curve, kernel);
  }

  Goal within(DoublePredicate part) {
    return new Goal(curve, bounds, allowed, part, samples);
  }

  /** Returns the worst error seen at the common samples: a quick way to rule a kernel out. */
  double observedError(Program program) {
    double worst = 0;
    for (Point point : samples) {
      if (domain.test(point.x().hi())) {
        double y = program.run(point.x().hi(), Program.NO_ROW);
        worst = Math.max(worst, Math.abs(y - point.y().hi()));
      }
    }
    return worst;
  }

  /**
   * Returns a bound on the error around these points: that of the fit, with a margin, plus the most
   * that rounding could add. It is NaN if the program gives NaN.
   */
  double errorBound(Program program, double[] row, List<Point> points) {
    double worst = 0;
    for (Point point : points) {
      if (domain.test(point.x().hi())) {
        Program.Analysis analysis = program.analyse(point.x().hi(), row);
        double misfit = Math.abs(analysis.unrounded().subtract(point.y()).hi());
        worst = Math.max(worst, BETWEEN_SAMPLES * misfit + analysis.rounding());
      }
    }
    return worst;
  }

  /** Returns the bound around the common samples and a form's own. */
  double errorBound(Program program, List<Point> ownSamples) {
    return Math.max(
        errorBound(program, Program.NO_ROW, samples),
        errorBound(program, Program.NO_ROW, ownSamples));
  }
}
