package dev.autoease.processor.solve.kernel;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.exact.Point;
import dev.autoease.processor.solve.kernel.PolynomialBuilder.Scheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.apache.commons.numbers.core.DD;

/**
 * What a kernel has to achieve.
 *
 * @param allowed the greatest error, in the {@link #unit} of each point
 * @param fall the most that a result may be below an earlier one; infinite unless the whole curve
 *     is monotonic
 * @param domain the inputs that reach the kernel
 * @param arithmetic what the kernel computes in
 * @param scheme how its polynomials are summed
 */
public record AccuracyTarget(
    ExactCubic curve,
    Goal goal,
    OutputRange range,
    double allowed,
    double fall,
    DoublePredicate domain,
    Precision arithmetic,
    Scheme scheme,
    List<Point> samples) {
  public static AccuracyTarget of(ExactCubic curve, double allowed, double fall) {
    return of(curve, allowed, fall, Precision.DOUBLE, Samples.of(curve));
  }

  private static AccuracyTarget of(
      ExactCubic curve, double allowed, double fall, Precision arithmetic, List<Point> samples) {
    return new AccuracyTarget(
        curve,
        Goal.VALUE,
        OutputRange.of(curve, allowed),
        allowed / OutputRange.OVERLAP,
        fall,
        x -> true,
        arithmetic,
        Scheme.ESTRIN,
        samples);
  }

  public static AccuracyTarget ofSlope(ExactCubic curve, double allowed) {
    // Where x'(t) is 0, the method returns the limit itself.
    double stall = curve.stallsInside() ? curve.inflection().x().value().hi() : Double.NaN;
    return new AccuracyTarget(
        curve,
        Goal.SLOPE,
        OutputRange.UNBOUNDED,
        allowed,
        Double.POSITIVE_INFINITY,
        x -> x != stall,
        Precision.DOUBLE,
        Scheme.ESTRIN,
        Samples.ofSlope(curve));
  }

  /** Returns what a kernel should give at a point. */
  public DD wanted(Point point) {
    return goal == Goal.VALUE ? point.y() : curve.slope(point);
  }

  /** Returns what the error is divided by where the result should be {@code wanted}. */
  double unit(DD wanted) {
    return goal == Goal.VALUE ? 1 : Math.max(1, Math.abs(wanted.hi()) / curve.piece().scale());
  }

  /** Returns the target for another method. A fall that has no bound here has none there. */
  public AccuracyTarget allowing(double error, double newFall, Precision newArithmetic) {
    return of(curve, error, Double.isFinite(fall) ? newFall : fall, newArithmetic, samples);
  }

  public Program program(Expr result) {
    return new Program(result, arithmetic);
  }

  /** Returns the target at which no result can fall too far, whatever the kernel's slope. */
  public AccuracyTarget withErrorAsFall() {
    return with(Math.min(allowed, fall / 2), domain, scheme, samples);
  }

  public AccuracyTarget summedBy(Scheme newScheme) {
    return with(allowed, domain, newScheme, samples);
  }

  public GuardedKernel guard(Kernel kernel) {
    return range.guard(curve, kernel);
  }

  /**
   * Returns a whole curve's kernel with a lower limit above 0. Arrays find that limit by its
   * distance to the next number, which at 0 is too small to compute with. Up to the parameter t, y
   * is within 4·t·scale of 0.
   */
  public GuardedKernel guardForArrays(Kernel kernel) {
    double t = Math.min(kernel.error(), OutputRange.GREATEST_STEP) / (8 * curve.piece().scale());
    return guard(kernel).startingAt(curve.regions().get(0).anchor().x().at(DD.of(t)).hi());
  }

  public AccuracyTarget within(DoublePredicate part) {
    return with(allowed, domain.and(part), scheme, samples);
  }

  /** Returns the target for the inputs from {@code edge} on, away from an end. */
  public AccuracyTarget beyond(RangeEnd end, double edge) {
    List<Point> more = new ArrayList<>(samples);
    more.add(curve.at(DD.of(edge)));
    return with(allowed, x -> end == RangeEnd.START ? x >= edge : x <= edge, scheme, more);
  }

  private AccuracyTarget with(double error, DoublePredicate inputs, Scheme sum, List<Point> at) {
    return new AccuracyTarget(curve, goal, range, error, fall, inputs, arithmetic, sum, at);
  }

  /** Returns a point that rules the program out, if half of the common samples have one. */
  public Optional<Point> firstMiss(Program program) {
    for (int i = 0; i < samples.size(); i += 2) {
      Point point = samples.get(i);
      double x = point.x().hi();
      DD wanted = wanted(point);
      if (domain.test(x)
          && !(Math.abs(program.run(x, Program.NO_ROW) - wanted.hi()) <= allowed * unit(wanted))) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }

  /** Whether the program's function misses the point, however its terms might be arranged. */
  public boolean misfitsAt(Point point, Program program) {
    Reading reading = Reading.of(this, program, Program.NO_ROW, point);
    // Its rounded constants move it about as far as its operations do.
    return reading.rounding() > 0 && Math.abs(reading.misfit()) > allowed + 4 * reading.rounding();
  }
}
