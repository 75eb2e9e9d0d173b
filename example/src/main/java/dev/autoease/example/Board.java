package dev.autoease.example;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.JComponent;

/** The grid of cards. Dragging across one scrubs its animation. */
@SuppressWarnings("serial") // It is never serialised.
final class Board extends JComponent {
  private static final int COLUMNS = 5;
  private static final Color BACKGROUND = new Color(0xEBEDF1);

  private final List<Playhead> playheads;

  Board(List<Playhead> playheads) {
    this.playheads = playheads;
    int rows = (playheads.size() + COLUMNS - 1) / COLUMNS;
    setPreferredSize(new Dimension(COLUMNS * Card.WIDTH, rows * Card.HEIGHT));
    setSize(getPreferredSize());
    Drag drag = new Drag();
    addMouseListener(drag);
    addMouseMotionListener(drag);
  }

  void advance(double seconds) {
    playheads.forEach(playhead -> playhead.advance(seconds));
    repaint();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    graphics.setColor(BACKGROUND);
    graphics.fillRect(0, 0, getWidth(), getHeight());
    for (int i = 0; i < playheads.size(); i++) {
      Graphics2D card =
          (Graphics2D)
              graphics.create(
                  i % COLUMNS * Card.WIDTH, i / COLUMNS * Card.HEIGHT, Card.WIDTH, Card.HEIGHT);
      Card.paint(card, playheads.get(i));
      card.dispose();
    }
  }

  private final class Drag extends MouseAdapter {
    private int card = -1;

    @Override
    public void mousePressed(MouseEvent event) {
      int column = event.getX() / Card.WIDTH;
      int index = event.getY() / Card.HEIGHT * COLUMNS + column;
      card = column < COLUMNS && index < playheads.size() ? index : -1;
      mouseDragged(event);
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      if (card >= 0) {
        playheads.get(card).dragTo(Card.positionAt(event.getX() - card % COLUMNS * Card.WIDTH));
      }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      playheads.forEach(Playhead::release);
      card = -1;
    }
  }
}
