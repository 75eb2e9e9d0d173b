package dev.autoease.example;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Locale;

/** Draws one curve: its plot, the tangent at the playhead, and a track with the moving dot. */
final class Card {
  static final int WIDTH = 216;
  static final int HEIGHT = 284;

  private static final Rectangle PLOT = new Rectangle(28, 60, 160, 160);
  private static final int LONGEST_LABEL = 34;
  private static final int TRACK_Y = 244;
  private static final int TANGENT_LENGTH = 26;

  private static final Color INK = new Color(0x1B1F27);
  private static final Color FAINT = new Color(0x5B6472);
  private static final Color RULE = new Color(0xD3D8E0);
  private static final Color CURVE = new Color(0x1F5FD6);
  private static final Color TANGENT = new Color(0xC2410C);

  /** A bare server may have no font, and then Java throws on any text. */
  private static final boolean HAS_FONTS = hasFonts();

  private Card() {}

  private static boolean hasFonts() {
    try {
      return new Font(Font.SANS_SERIF, Font.PLAIN, 12).canDisplay('x');
    } catch (RuntimeException | InternalError | LinkageError e) {
      return false;
    }
  }

  /** Returns the position on the track under a pixel column of the card. */
  static double positionAt(int x) {
    return (x - PLOT.x) / PLOT.getWidth();
  }

  static void paint(Graphics2D g, Playhead playhead) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setColor(Color.WHITE);
    g.fillRoundRect(5, 5, WIDTH - 10, HEIGHT - 10, 12, 12);
    g.setColor(RULE);
    g.setStroke(new BasicStroke(1));
    g.draw(PLOT);
    g.drawLine(PLOT.x, TRACK_Y, PLOT.x + PLOT.width, TRACK_Y);
    paintCurve(g, playhead.curve());
    paintPlayhead(g, playhead);
    if (HAS_FONTS) {
      paintLabels(g, playhead);
    }
  }

  private static void paintCurve(Graphics2D g, Curve curve) {
    Path2D path = new Path2D.Double();
    path.moveTo(across(0), down(0));
    for (int step = 1; step <= 2 * PLOT.width; step++) {
      double x = step / (2.0 * PLOT.width);
      path.lineTo(across(x), down(curve.value().applyAsDouble(x)));
    }
    g.setColor(CURVE);
    g.setStroke(new BasicStroke(2.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(path);
  }

  private static void paintPlayhead(Graphics2D g, Playhead playhead) {
    double x = across(playhead.progress());
    double y = down(playhead.position());
    // By angle, since the slope may be infinite.
    double angle = Math.atan(playhead.slope());
    double dx = TANGENT_LENGTH * Math.cos(angle);
    double dy = TANGENT_LENGTH * Math.sin(angle);
    g.setColor(TANGENT);
    g.setStroke(new BasicStroke(1.5f));
    g.draw(new Line2D.Double(x - dx, y + dy, x + dx, y - dy));
    g.fill(new Ellipse2D.Double(x - 4, y - 4, 8, 8));
    g.setColor(CURVE);
    g.fill(new Ellipse2D.Double(across(playhead.position()) - 8, TRACK_Y - 8, 16, 16));
  }

  private static void paintLabels(Graphics2D g, Playhead playhead) {
    g.setColor(INK);
    g.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 12));
    centre(g, playhead.curve().name(), 26);
    g.setColor(FAINT);
    g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
    String css = playhead.curve().value().toString();
    centre(g, css.length() > LONGEST_LABEL ? css.substring(0, LONGEST_LABEL - 6) + "…" : css, 44);
    centre(
        g,
        String.format(
            Locale.ROOT,
            "x %.2f   y %.2f   slope %.2f",
            playhead.progress(),
            playhead.position(),
            playhead.slope()),
        270);
  }

  private static void centre(Graphics2D g, String text, int baseline) {
    g.drawString(text, (WIDTH - g.getFontMetrics().stringWidth(text)) / 2, baseline);
  }

  private static double across(double x) {
    return PLOT.x + x * PLOT.width;
  }

  private static double down(double y) {
    return PLOT.y + (1 - y) * PLOT.height;
  }
}
