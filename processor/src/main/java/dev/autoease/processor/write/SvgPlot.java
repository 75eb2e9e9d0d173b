package dev.autoease.processor.write;

import static java.util.stream.Collectors.joining;

import dev.autoease.processor.curve.CubicPiece;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Piece;
import dev.autoease.processor.curve.Staircase;
import dev.autoease.processor.text.Decimals;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A curve and its handles as inline SVG, scaled so that all of them show. */
record SvgPlot(Curve curve, double top, double bottom) {
  private static final int SIZE = 200;

  /** More handles than these pieces have would hide the curve. */
  private static final int MOST_WITH_HANDLES = 8;

  static String of(Curve curve) {
    double[] ys =
        Stream.concat(
                Stream.of(0.0, 1.0, curve.atEnd()),
                curve.pieces().stream().flatMap(piece -> piece.ys().stream()))
            .mapToDouble(y -> y)
            .sorted()
            .toArray();
    return new SvgPlot(curve, ys[ys.length - 1], ys[0]).svg();
  }

  private String svg() {
    return """
        <svg viewBox="-12 -12 224 224" role="img" aria-label="The curve and its handles">
        <path class="frame" d="M%s L%s L%s L%s Z"/>
        <path class="curve" d="%s"/>
        %s</svg>"""
        .formatted(
            point(0, 0),
            point(1, 0),
            point(1, 1),
            point(0, 1),
            outline(),
            curve.pieces().size() > MOST_WITH_HANDLES
                ? ""
                : curve.cubics().stream().map(this::handles).collect(joining()));
  }

  private String outline() {
    StringBuilder path = new StringBuilder("M" + point(0, curve.atStart()));
    double y = curve.atStart();
    for (Piece piece : curve.pieces()) {
      path.append(piece.startY() == y ? "" : " V" + down(piece.startY()))
          .append(piece.match(this::drawCubic, this::drawStraight, this::drawSteps));
      y = piece.endY();
    }
    return path + (curve.atEnd() == y ? "" : " V" + down(curve.atEnd()));
  }

  private String drawCubic(CubicPiece cubic) {
    return (cubic.xs().size() == 3 ? " Q" : " C")
        + IntStream.range(1, cubic.xs().size())
            .mapToObj(i -> point(cubic, i))
            .collect(joining(" "));
  }

  private String drawStraight(Piece piece) {
    return " L" + point(piece.endX(), piece.endY());
  }

  private String drawSteps(Staircase staircase) {
    int steps = staircase.steps();
    // Steps narrower than a unit of the picture look like a line.
    if (steps > SIZE) {
      return drawStraight(staircase);
    }
    return IntStream.range(1, steps)
            .mapToObj(
                step ->
                    " H"
                        + across((double) step / steps)
                        + " V"
                        + down(staircase.y((step + 0.5) / steps)))
            .collect(joining())
        + " H"
        + SIZE;
  }

  private String handles(CubicPiece cubic) {
    int last = cubic.xs().size() - 1;
    return "<path class=\"handle\" d=\"M%s L%s M%s L%s\"/>\n"
            .formatted(point(cubic, 0), point(cubic, 1), point(cubic, last), point(cubic, last - 1))
        + IntStream.range(1, last)
            .mapToObj(
                i ->
                    "<circle class=\"knob\" r=\"4\" cx=\""
                        + across(cubic.xs().get(i))
                        + "\" cy=\""
                        + down(cubic.ys().get(i))
                        + "\"/>\n")
            .collect(joining());
  }

  private String point(CubicPiece cubic, int index) {
    return point(cubic.xs().get(index), cubic.ys().get(index));
  }

  private String point(double x, double y) {
    return across(x) + "," + down(y);
  }

  private static String across(double x) {
    return Decimals.fixed(SIZE * x, 2);
  }

  private String down(double y) {
    return Decimals.fixed(SIZE * (top - y) / (top - bottom), 2);
  }
}
