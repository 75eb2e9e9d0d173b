package dev.autoease.processor.solve.kernel;

import dev.autoease.processor.solve.exact.Anchor;
import dev.autoease.processor.solve.exact.BranchPoints;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.exact.Point;
import dev.autoease.processor.solve.exact.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.core.DD;

/** The points at which every kernel of a curve is checked, whatever its form. */
public final class Samples {

  /** Closer than this to an anchor's parameter, y has stopped changing. */
  private static final double NEGLIGIBLE_PARAMETER = 1e-17;

  private Samples() {}

  /** Returns points in order, spread over the range and crowded wherever x(t) may be flat. */
  static List<Point> of(ExactCubic curve) {
    List<Point> points = even(curve);
    Span span = curve.span();
    for (ExactCubic.Region region : curve.regions()) {
      approach(curve, region.anchor(), -span.width() / 8, points);
      approach(curve, region.anchor(), span.width() / 8, points);
    }
    points.sort(Comparator.comparingDouble(point -> point.x().hi()));
    return List.copyOf(points);
  }

  /**
   * Returns the even points first, and then ones that close in on each place where x(t) or y(t) may
   * be flat. A slope can change on any scale there, so they go on until doubles run out.
   */
  static List<Point> ofSlope(ExactCubic curve) {
    List<Point> points = even(curve);
    Span span = curve.span();
    for (Anchor anchor : curve.flatPlaces()) {
      double origin = anchor.x().value().hi();
      DoubleStream.iterate(span.width() / 4, offset -> offset > 0, offset -> offset / 2)
          .flatMap(offset -> DoubleStream.of(origin - offset, origin + offset))
          .filter(x -> x > span.from() && x < span.to())
          .distinct()
          .forEach(x -> points.add(curve.at(DD.of(x))));
    }
    return List.copyOf(points);
  }

  private static List<Point> even(ExactCubic curve) {
    List<Point> points = new ArrayList<>();
    Span span = curve.span();
    for (double x : Spacing.EVEN.nodes(Math.max(0x1p-53, span.first()), span.last(), 40)) {
      points.add(curve.at(DD.of(x)));
    }
    return points;
  }

  /** Returns the point at the nearest x that reaches a kernel. */
  public static Point nearest(ExactCubic curve, DD x) {
    return curve.at(DD.of(Math.max(curve.span().first(), Math.min(x.hi(), curve.span().last()))));
  }

  /** Closes in on an anchor until the curve is smooth on that scale, or doubles run out. */
  private static void approach(ExactCubic curve, Anchor anchor, double first, List<Point> points) {
    double origin = anchor.x().value().hi();
    double smoothWithin = clearance(curve, anchor) / 64;
    for (double offset = first; Math.abs(offset) > smoothWithin; offset /= 2) {
      double x = origin + offset;
      if (x > curve.span().from() && x < curve.span().to()) {
        Point point = curve.at(DD.of(x));
        points.add(point);
        if (Math.abs(point.offsetFrom(anchor).hi()) < NEGLIGIBLE_PARAMETER) {
          return;
        }
      }
      if (x == origin || (origin == 0 && offset < 0)) {
        return;
      }
    }
  }

  /** Returns the distance in x from an anchor to the nearest branch point. */
  private static double clearance(ExactCubic curve, Anchor anchor) {
    BranchPoints branchPoints = curve.branchPoints();
    double x = anchor.x().value().hi();
    if (branchPoints.real() && branchPoints.spread().hi() > 0) {
      return Math.min(
          (x - curve.span().from()) + branchPoints.startGap(),
          (curve.span().to() - x) + branchPoints.endGap());
    }
    double across = anchor.x().value().subtract(curve.inflection().x().value()).hi();
    return Math.max(Math.abs(across), branchPoints.spread().hi());
  }
}
