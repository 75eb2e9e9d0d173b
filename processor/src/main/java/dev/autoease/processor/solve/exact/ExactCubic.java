package dev.autoease.processor.solve.exact;

import static dev.autoease.processor.curve.BigDecimals.times;
import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import dev.autoease.processor.curve.BigDecimals;
import dev.autoease.processor.curve.Cubic;
import dev.autoease.processor.curve.CubicPiece;
import dev.autoease.processor.curve.Extent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;

/**
 * A cubic piece that can be evaluated to about 30 digits: what every kernel is fitted and held to.
 *
 * @param x how far x has moved at t; it and every other x here are in the frame
 * @param inflection the anchor at t = −δ, where x(t) has no square term; it may be outside [0, 1]
 * @param regions those of the start, of the inflection if x(t) is flattest there, and of the end
 */
public record ExactCubic(
    CubicPiece piece,
    Frame frame,
    Span span,
    Cubic x,
    Anchor inflection,
    List<Region> regions,
    BranchPoints branchPoints,
    Extent extent) {
  private static final BigDecimal TRACE = new BigDecimal("1e-19");

  /** The stretch of x, up to {@code end}, that is nearest in t to one anchor. */
  public record Region(Anchor anchor, DD end) {}

  public static ExactCubic of(CubicPiece piece) {
    Frame frame = Frame.of(piece);
    Span span = new Span(frame.local(piece.startX()), frame.local(piece.endX()));
    Cubic x = withCube(piece.x().multiply(new BigDecimal(frame.gain())));
    Cubic y = piece.y();
    BiFunction<BigDecimal, BigDecimal, Anchor> anchorAt =
        (top, bottom) ->
            new Anchor(
                BigDecimals.wideQuotient(top, bottom),
                LocalCubic.at(span.from(), x, top, bottom),
                LocalCubic.at(piece.startY(), y, top, bottom));
    Anchor inflection = anchorAt.apply(x.square().negate(), times(3, x.cube()));
    List<Anchor> anchors = new ArrayList<>();
    anchors.add(anchorAt.apply(ZERO, ONE));
    if (x.isFlattestInside()) {
      anchors.add(inflection);
    }
    anchors.add(anchorAt.apply(ONE, ONE));
    return new ExactCubic(
        piece,
        frame,
        span,
        x,
        inflection,
        regionsOf(anchors, span),
        BranchPoints.of(x, inflection),
        Extent.of(piece));
  }

  /**
   * The algebra divides by the cube, which a quadratic lacks. Blending in a trace of 3t² − 2t³
   * keeps both ends and their tangents, and moves t by less than any double could show.
   */
  private static Cubic withCube(Cubic x) {
    BigDecimal trace = x.at(ONE).multiply(TRACE);
    if (times(100, x.cube()).abs().compareTo(trace) > 0) {
      return x;
    }
    Cubic rest = x.multiply(ONE.subtract(TRACE));
    return new Cubic(
        rest.linear(), rest.square().add(times(3, trace)), rest.cube().subtract(times(2, trace)));
  }

  private static List<Region> regionsOf(List<Anchor> anchors, Span span) {
    List<Region> regions = new ArrayList<>();
    for (int i = 0; i + 1 < anchors.size(); i++) {
      Anchor anchor = anchors.get(i);
      DD halfway = anchors.get(i + 1).t().subtract(anchor.t()).multiply(0.5);
      regions.add(new Region(anchor, anchor.x().at(halfway)));
    }
    regions.add(new Region(anchors.get(anchors.size() - 1), DD.of(span.to())));
    return List.copyOf(regions);
  }

  /** Whether x'(t) is 0 at an input between the ends, which is then the inflection's x. */
  public boolean stallsInside() {
    return x.isFlattestInside()
        && inflection.x().linear().hi() == 0
        && inflection.x().value().lo() == 0;
  }

  /** Returns each place where x'(t) or y'(t) may be 0 or nearly so. */
  public List<Anchor> flatPlaces() {
    return Stream.concat(regions.stream().map(Region::anchor), levelPlaces().stream()).toList();
  }

  /** Returns the piece as seen from where y(t) is flattest, and then from each turn. */
  public List<Anchor> levelPlaces() {
    return piece.y().levelPlaces().stream()
        .filter(t -> t.signum() > 0 && t.compareTo(ONE) < 0)
        .map(this::anchorAt)
        .toList();
  }

  /** This anchor has the piece's own x(t), without the trace that {@link #withCube} adds. */
  private Anchor anchorAt(BigDecimal t) {
    return new Anchor(
        BigDecimals.wideQuotient(t, ONE),
        LocalCubic.at(span.from(), piece.x().multiply(new BigDecimal(frame.gain())), t, ONE),
        LocalCubic.at(piece.startY(), piece.y(), t, ONE));
  }

  /** Returns the point at an x in the frame, which must be in the span. */
  public Point at(DD input) {
    int region = 0;
    while (region + 1 < regions.size() && input.subtract(regions.get(region).end()).hi() > 0) {
      region++;
    }
    Anchor anchor = regions.get(region).anchor();
    DD u = anchor.x().solve(input);
    return new Point(input, anchor.y().at(u), anchor, u);
  }

  /** Returns dy/dx of the whole curve, which is NaN where x'(t) is 0. */
  public DD slope(Point point) {
    return point.rise().divide(point.run()).multiply(frame.gain());
  }

  /** Returns the value at an x of the whole curve. */
  public double y(double input) {
    return at(DD.of(frame.local(input))).y().hi();
  }
}
