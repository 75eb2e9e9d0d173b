package dev.autoease.processor.report;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.text.Decimals;

/** A curve and its handles as inline SVG, scaled so that all of them show. */
record SvgPlot(Curve curve, double top, double bottom) {
  private static final int SIZE = 200;

  static String of(Curve curve) {
    return new SvgPlot(
            curve,
            Math.max(1, Math.max(curve.y1(), curve.y2())),
            Math.min(0, Math.min(curve.y1(), curve.y2())))
        .svg();
  }

  private String svg() {
    String start = point(0, 0);
    String first = point(curve.x1(), curve.y1());
    String second = point(curve.x2(), curve.y2());
    String end = point(1, 1);
    return """
        <svg viewBox="-12 -12 224 224" role="img" aria-label="The curve and its two handles">
        <path class="frame" d="M%1$s L%5$s L%4$s L%6$s Z"/>
        <path class="handle" d="M%1$s L%2$s M%4$s L%3$s"/>
        <path class="curve" d="M%1$s C%2$s %3$s %4$s"/>
        %7$s%8$s</svg>"""
        .formatted(
            start,
            first,
            second,
            end,
            point(1, 0),
            point(0, 1),
            knob(curve.x1(), curve.y1()),
            knob(curve.x2(), curve.y2()));
  }

  private String knob(double x, double y) {
    return "<circle class=\"knob\" r=\"4\" cx=\"" + across(x) + "\" cy=\"" + down(y) + "\"/>\n";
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
