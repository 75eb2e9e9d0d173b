package dev.autoease.processor.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Where a curve turns and how far it reaches.
 *
 * @param turns in order of x
 * @param min the least value, to the nearest double; beside a jump it may only be approached
 */
public record Extent(List<Turn> turns, boolean isMonotonic, double min, double max) {
  public static Extent of(Curve curve) {
    return of(curve.pieces(), curve.atStart(), curve.atEnd());
  }

  public static Extent of(Piece piece) {
    return of(List.of(piece), piece.startY(), piece.endY());
  }

  private static Extent of(List<Piece> pieces, double atStart, double atEnd) {
    Walk walk = new Walk(pieces.get(0).startX(), atStart);
    for (Piece piece : pieces) {
      walk.goTo(piece.startX(), piece.startY());
      piece.turns().forEach(walk::turn);
      walk.goTo(piece.endX(), piece.endY());
    }
    walk.goTo(walk.x, atEnd);
    double[] ys =
        DoubleStream.concat(
                DoubleStream.of(atStart, atEnd), walk.turns.stream().mapToDouble(Turn::y))
            .sorted()
            .toArray();
    // Adding 0 turns a dip that underflowed to −0 into 0.
    return new Extent(
        List.copyOf(walk.turns),
        walk.turns.isEmpty() && atEnd >= atStart,
        ys[0] + 0.0,
        ys[ys.length - 1] + 0.0);
  }

  /** Goes along a curve, and notes each change of direction. */
  private static final class Walk {
    final List<Turn> turns = new ArrayList<>();
    double x;
    double y;
    int direction;

    /** After a turn inside a piece the direction is known, however little y then moves. */
    boolean justTurned;

    Walk(double x, double y) {
      this.x = x;
      this.y = y;
    }

    void goTo(double nextX, double nextY) {
      if (!justTurned && nextY != y) {
        head(nextY > y ? 1 : -1);
      }
      justTurned = false;
      x = nextX;
      y = nextY;
    }

    void turn(Turn turn) {
      head(turn.peak() ? 1 : -1);
      turns.add(turn);
      direction = -direction;
      justTurned = true;
    }

    private void head(int next) {
      if (next == -direction) {
        turns.add(Turn.at(direction > 0, x, y));
      }
      direction = next;
    }
  }
}
