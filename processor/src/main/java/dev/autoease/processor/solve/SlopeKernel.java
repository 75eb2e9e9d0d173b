package dev.autoease.processor.solve;

import dev.autoease.processor.solve.exact.Anchor;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.exact.Span;
import dev.autoease.processor.solve.kernel.AccuracyTarget;
import dev.autoease.processor.solve.search.ClosedForm;
import dev.autoease.processor.solve.search.DegreeSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A closed form of a cubic's slope.
 *
 * @param holes the stretches, without their ends, in which it does not hold. There the slope is a
 *     small difference of large terms, and the generated class has to {@link SolverPlan solve}.
 */
public record SlopeKernel(ClosedForm form, List<Span> holes) {
  /** The promised error, as a share of the scale or of the slope, whichever is greater. */
  private static final double ERROR = 1e-13;

  /**
   * How far a hole reaches from a flat place, as a share of the cubic's width. Both are powers of
   * two, so the check has a sample at each edge.
   */
  private static final double WIDE_HOLE = 0x1p-5;

  private static final double NARROW_HOLE = 0x1p-12;

  /** A kernel may cost this many times as much, if it leaves less to the solver. */
  private static final double COST_OF_LESS_HOLE = 1.25;

  /** Returns the kernel of the double overload, unless none holds even between the holes. */
  static Optional<SlopeKernel> forDouble(ExactCubic cubic) {
    AccuracyTarget target = AccuracyTarget.ofSlope(cubic, ERROR * cubic.piece().scale());
    return throughout(target).or(() -> withHoles(target));
  }

  /** Returns a shorter kernel whose result is to be rounded to a float, if one needs no hole. */
  static Optional<SlopeKernel> forFloat(ExactCubic cubic) {
    return throughout(
        AccuracyTarget.ofSlope(cubic, KernelChoice.NARROWED_SLACK * cubic.piece().scale()));
  }

  private static Optional<SlopeKernel> throughout(AccuracyTarget target) {
    return search(target, List.of(), Double.POSITIVE_INFINITY);
  }

  /** Starts with a wide hole at every flat place, and then closes or narrows each one. */
  private static Optional<SlopeKernel> withHoles(AccuracyTarget target) {
    ExactCubic cubic = target.curve();
    List<Anchor> places = cubic.flatPlaces();
    Optional<SlopeKernel> best =
        search(
            target,
            places.stream().map(place -> hole(cubic, place, WIDE_HOLE)).toList(),
            Double.POSITIVE_INFINITY);
    for (Anchor place : places) {
      best = best.map(kernel -> kernel.withLessHoleAt(target, place));
    }
    return best;
  }

  private SlopeKernel withLessHoleAt(AccuracyTarget target, Anchor place) {
    List<Span> closed = new ArrayList<>(holes);
    closed.remove(hole(target.curve(), place, WIDE_HOLE));
    List<Span> narrowed = new ArrayList<>(closed);
    narrowed.add(hole(target.curve(), place, NARROW_HOLE));
    double mostCost = COST_OF_LESS_HOLE * form.program().cost();
    return search(target, closed, mostCost)
        .or(() -> search(target, narrowed, mostCost))
        .orElse(this);
  }

  private static Span hole(ExactCubic cubic, Anchor place, double share) {
    double reach = share * cubic.span().width();
    return new Span(place.x().value().hi() - reach, place.x().value().hi() + reach);
  }

  private static Optional<SlopeKernel> search(
      AccuracyTarget target, List<Span> holes, double mostCost) {
    AccuracyTarget outside =
        target.within(x -> holes.stream().noneMatch(hole -> x > hole.from() && x < hole.to()));
    return DegreeSearch.cheapest(outside, mostCost)
        .map(form -> new SlopeKernel(form, List.copyOf(holes)));
  }
}
