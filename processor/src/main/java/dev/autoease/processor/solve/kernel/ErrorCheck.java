package dev.autoease.processor.solve.kernel;

import dev.autoease.processor.solve.exact.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * Bounds a program's error against the exact curve: the misfit that it has even with no rounding,
 * with a margin, plus the most that rounding could add. A bound is NaN if the program gives NaN,
 * and infinite if it could run backwards on a monotonic curve.
 */
public final class ErrorCheck {
  /** A misfit is smooth, and between samples that resolve it it rises by less than this factor. */
  private static final double BETWEEN_SAMPLES = 1.25;

  /** A peak is unresolved if the misfit at a neighbouring sample is under this share of it. */
  private static final double SHARP = 0.6;

  private static final int MOST_REFINEMENTS = 8;

  private final AccuracyTarget target;
  private final Program program;
  private final double[] row;
  private double bound;

  private ErrorCheck(AccuracyTarget target, Program program, double[] row) {
    this.target = target;
    this.program = program;
    this.row = row;
  }

  /** Returns the bound over the target's domain, from the common samples and a form's own. */
  public static double everywhere(AccuracyTarget target, Program program, List<Point> ownSamples) {
    List<Point> points = new ArrayList<>(target.samples());
    points.addAll(ownSamples);
    return among(target, program, Program.NO_ROW, points);
  }

  /** Returns the bound between the first and the last of these points. */
  public static double among(
      AccuracyTarget target, Program program, double[] row, List<Point> points) {
    ErrorCheck check = new ErrorCheck(target, program, row);
    List<Reading> readings = new ArrayList<>();
    for (Point point : points) {
      if (target.domain().test(point.x().hi())) {
        readings.add(check.read(point));
        if (!(check.bound <= target.allowed())) {
          return check.bound;
        }
      }
    }
    readings.sort(Comparator.comparingDouble(Reading::x));
    List<Reading> distinct = withoutTwins(readings);
    for (int i = 1; i + 1 < distinct.size(); i++) {
      check.refine(distinct.get(i - 1), distinct.get(i), distinct.get(i + 1), MOST_REFINEMENTS);
    }
    boolean mayFall = 2 * check.bound > target.fall() && readings.size() > 1;
    return mayFall
            && !(new FallCheck(target, x -> program.analyse(x, row).slope()).bound(readings)
                <= target.fall())
        ? Double.POSITIVE_INFINITY
        : check.bound;
  }

  /**
   * Drops a reading that is at nearly the same x as the one before. Such a pair has equal misfits,
   * so a sharp peak would look flat.
   */
  private static List<Reading> withoutTwins(List<Reading> sorted) {
    List<Reading> kept = new ArrayList<>();
    for (int i = 0; i < sorted.size(); i++) {
      boolean twin =
          i > 0
              && i + 1 < sorted.size()
              && sorted.get(i).x() - sorted.get(i - 1).x()
                  < (sorted.get(i + 1).x() - sorted.get(i).x()) / 16;
      if (!twin) {
        kept.add(sorted.get(i));
      }
    }
    return kept;
  }

  /** Closes in on a peak that the samples do not resolve, if it is high enough to matter. */
  private void refine(Reading left, Reading peak, Reading right, int refinements) {
    double leftShare = left.misfit() / peak.misfit();
    double rightShare = right.misfit() / peak.misfit();
    boolean sharp = Math.max(leftShare, rightShare) <= 1 && Math.min(leftShare, rightShare) < SHARP;
    if (!sharp || refinements == 0 || Math.abs(peak.misfit()) < bound / 4) {
      return;
    }
    Reading before = read(target.curve().at(DD.of((left.x() + peak.x()) / 2)));
    Reading after = read(target.curve().at(DD.of((peak.x() + right.x()) / 2)));
    if (before.misfit() / peak.misfit() > 1) {
      refine(left, before, peak, refinements - 1);
    } else if (after.misfit() / peak.misfit() > 1) {
      refine(peak, after, right, refinements - 1);
    } else {
      refine(before, peak, after, refinements - 1);
    }
  }

  private Reading read(Point point) {
    Reading reading = Reading.of(target, program, row, point);
    // Closing in on a peak can lead into a hole in the domain.
    if (target.domain().test(reading.x())) {
      bound = Math.max(bound, BETWEEN_SAMPLES * Math.abs(reading.misfit()) + reading.rounding());
    }
    return reading;
  }
}
