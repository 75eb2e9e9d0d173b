package dev.autoease.processor.exact;

import static dev.autoease.processor.curve.Exact.times;
import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import dev.autoease.processor.curve.Cubic;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Extent;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * A curve that can be evaluated to about 30 digits: what every kernel is fitted and held to.
 *
 * @param inflection the anchor at t = −δ, where x(t) has no square term; it may be outside [0, 1]
 * @param regions those of the start, of the inflection if x(t) is flattest there, and of the end
 */
public record ExactCubic(
    Curve curve,
    Anchor inflection,
    List<Region> regions,
    BranchPoints branchPoints,
    Extent extent) {
  /** The stretch of x, up to {@code end}, that is nearest in t to one anchor. */
  public record Region(Anchor anchor, DD end) {}

  public static ExactCubic of(Curve curve) {
    Cubic x = curve.x();
    Cubic y = curve.y();
    Anchor inflection = Anchor.at(x, y, x.square().negate(), times(3, x.cube()));
    List<Anchor> anchors = new ArrayList<>();
    anchors.add(Anchor.at(x, y, ZERO, ONE));
    if (x.cube().signum() > 0 && x.square().signum() < 0 && x.reversed().square().signum() < 0) {
      anchors.add(inflection);
    }
    anchors.add(Anchor.at(x, y, ONE, ONE));
    return new ExactCubic(
        curve, inflection, regionsOf(anchors), BranchPoints.of(x, inflection), Extent.of(curve));
  }

  private static List<Region> regionsOf(List<Anchor> anchors) {
    List<Region> regions = new ArrayList<>();
    for (int i = 0; i + 1 < anchors.size(); i++) {
      Anchor anchor = anchors.get(i);
      DD halfway = anchors.get(i + 1).t().subtract(anchor.t()).multiply(0.5);
      regions.add(new Region(anchor, anchor.x().at(halfway)));
    }
    regions.add(new Region(anchors.get(anchors.size() - 1), DD.ONE));
    return List.copyOf(regions);
  }

  /** Returns the point at {@code x}, which must be in [0, 1]. */
  public Point at(DD x) {
    int region = 0;
    while (region + 1 < regions.size() && x.subtract(regions.get(region).end()).hi() > 0) {
      region++;
    }
    Anchor anchor = regions.get(region).anchor();
    DD u = anchor.x().solve(x);
    return new Point(x, anchor.y().at(u), anchor, u);
  }

  public double y(double x) {
    return at(DD.of(x)).y().hi();
  }

  public Span span() {
    return new Span(0, 1);
  }
}
