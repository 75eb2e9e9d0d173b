package dev.autoease.example;

import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/** Prints the curves' values, then shows them in a window or, without a display, in a picture. */
public final class Gallery {
  private static final List<Double> PROGRESS = List.of(0.1, 0.25, 0.5, 0.75, 0.9);
  private static final double STILL_PROGRESS = 0.35;

  private Gallery() {}

  /** Takes the picture's path, by default {@code gallery.png}. */
  public static void main(String[] arguments) throws IOException {
    System.out.print(table());
    if (GraphicsEnvironment.isHeadless()) {
      Path file = Path.of(arguments.length > 0 ? arguments[0] : "gallery.png");
      ImageIO.write(picture(), "png", file.toFile());
      System.out.println("No display, so the gallery is in " + file);
    } else {
      SwingUtilities.invokeLater(Gallery::openWindow);
    }
  }

  static String table() {
    StringBuilder text = new StringBuilder(String.format(Locale.ROOT, "%-25s", "x"));
    PROGRESS.forEach(x -> text.append(String.format(Locale.ROOT, "%12.2f", x)));
    for (Curve curve : Motion.ALL) {
      text.append(String.format(Locale.ROOT, "%n%-25s", curve.name()));
      PROGRESS.forEach(
          x -> text.append(String.format(Locale.ROOT, "%12.8f", curve.value().applyAsDouble(x))));
    }
    return text.append(System.lineSeparator()).toString();
  }

  static BufferedImage picture() {
    Board board = board(STILL_PROGRESS);
    BufferedImage image =
        new BufferedImage(board.getWidth(), board.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    board.paintComponent(graphics);
    graphics.dispose();
    return image;
  }

  private static Board board(double progress) {
    return new Board(Motion.ALL.stream().map(curve -> new Playhead(curve, progress)).toList());
  }

  private static void openWindow() {
    Board board = board(0);
    JFrame frame = new JFrame("AutoEase gallery: drag a dot, and let go to resume from there");
    frame.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
    frame.add(board);
    frame.pack();
    frame.setVisible(true);
    long[] lastTick = {System.nanoTime()};
    new Timer(
            16,
            tick -> {
              long now = System.nanoTime();
              board.advance((now - lastTick[0]) / 1e9);
              lastTick[0] = now;
            })
        .start();
  }
}
