package dev.autoease.processor.read.syntax;

import static dev.autoease.processor.text.Decimals.shortest;
import static java.util.stream.Collectors.joining;

import dev.autoease.processor.curve.CubicPiece;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Limits;
import dev.autoease.processor.curve.Line;
import dev.autoease.processor.curve.Piece;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Rejected;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Holds a path's segments to the rules of an easing, and makes them its pieces. */
final class PathCurve {
  /**
   * A path may end this far from (1, 1), and is then moved there. AndroidX allows 1e-5 too. The
   * extra 1e-15 lets in a number such as 1.00001, whose double is a little further away.
   */
  private static final double SLACK = 1e-5 + 1e-15;

  /** A path that ends this far out was never meant for the unit square. */
  private static final double PIXELS = 2;

  private PathCurve() {}

  static Curve of(List<Segment> parsed) throws Rejected {
    Segment start = parsed.get(0);
    List<Segment> segments = new ArrayList<>(parsed.subList(1, parsed.size()));
    segments.removeIf(Segment::isPoint);
    Segment last = segments.isEmpty() ? start : segments.get(segments.size() - 1);
    if (last.endX() >= PIXELS) {
      throw new Rejected(Message.PATH_PIXELS, last.name(), place(last));
    }
    if (!start.isPoint()) {
      throw new Rejected(Message.PATH_START, place(start));
    }
    if (Math.abs(last.endX() - 1) > SLACK || Math.abs(last.endY() - 1) > SLACK) {
      throw new Rejected(Message.PATH_END, last.name(), place(last));
    }
    // A move that keeps x is a jump, whether or not its end is then moved.
    for (Segment segment : segments) {
      if (!segment.draws() && !segment.isUpright()) {
        throw segment.endX() < segment.xs().get(0)
            ? backwards(segment)
            : new Rejected(Message.PATH_GAP, segment.name(), stretch(segment));
      }
    }
    segments.set(segments.size() - 1, last.endingAtOne());
    List<Piece> pieces = new ArrayList<>();
    for (Segment segment : segments) {
      if (!segment.isUpright()) {
        pieces.add(piece(segment));
      }
    }
    if (segments.size() == 1
        && last.xs().size() == 4
        && IntStream.of(1, 2).allMatch(i -> last.xs().get(i) >= 0 && last.xs().get(i) <= 1)) {
      return Curve.cubicBezier(
          last.xs().get(1), last.ys().get(1), last.xs().get(2), last.ys().get(2));
    }
    return curve(pieces, segments);
  }

  private static Piece piece(Segment segment) throws Rejected {
    CubicPiece cubic = new CubicPiece(segment.xs(), segment.ys());
    if (!cubic.x().neverFalls()) {
      throw backwards(segment);
    }
    if (cubic.endX() - cubic.startX() < Limits.NARROWEST) {
      throw new Rejected(Message.TOO_NARROW, segment.name());
    }
    return cubic.x().isProportionalTo(cubic.y())
        ? Line.between(cubic.startX(), cubic.startY(), cubic.endX(), cubic.endY())
        : cubic;
  }

  /** Control points between the two ends never run back, so those outside are the ones to move. */
  private static Rejected backwards(Segment segment) {
    double from = segment.xs().get(0);
    double to = segment.endX();
    String advice =
        to < from
            ? "its end, " + place(segment) + ", to an x of at least " + shortest(from)
            : IntStream.range(1, segment.xs().size() - 1)
                    .filter(i -> segment.xs().get(i) < from || segment.xs().get(i) > to)
                    .mapToObj(i -> controlPoint(segment, i))
                    .collect(joining(" and "))
                + " to an x from "
                + shortest(from)
                + " to "
                + shortest(to);
    return new Rejected(Message.PATH_BACKWARDS, segment.name(), stretch(segment), advice);
  }

  private static String controlPoint(Segment segment, int index) {
    String which = segment.xs().size() == 3 ? "" : index == 1 ? "first " : "second ";
    return "its "
        + which
        + "control point, "
        + place(segment, index)
        + (index == 1 && segment.reflects() ? ", which mirrors the one before," : ",");
  }

  /**
   * Returns the curve with its text. Lines alone are spelt as {@code linear()}, unless they jump at
   * 0, which CSS cannot.
   */
  static Curve curve(List<Piece> pieces, List<Segment> segments) {
    if (!segments.get(0).isUpright() && segments.stream().allMatch(each -> each.xs().size() == 2)) {
      Polyline stops =
          new Polyline(
              Stream.concat(Stream.of(0.0), segments.stream().map(Segment::endX)).toList(),
              Stream.concat(Stream.of(0.0), segments.stream().map(Segment::endY)).toList());
      return Curve.path(pieces, Curve.Notation.LINEAR, stops.css());
    }
    return Curve.path(
        pieces,
        Curve.Notation.PATH,
        segments.stream().map(Segment::data).collect(joining(" ", "path(M 0,0 ", ")")));
  }

  private static String place(Segment segment) {
    return place(segment, segment.xs().size() - 1);
  }

  private static String place(Segment segment, int index) {
    return "(" + shortest(segment.xs().get(index)) + ", " + shortest(segment.ys().get(index)) + ")";
  }

  private static String stretch(Segment segment) {
    return "from x = " + shortest(segment.xs().get(0)) + " to " + shortest(segment.endX());
  }
}
