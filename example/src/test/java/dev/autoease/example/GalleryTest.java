package dev.autoease.example;

import static com.google.common.truth.Truth.assertThat;

import java.awt.event.MouseEvent;
import java.util.List;
import org.junit.jupiter.api.Test;

final class GalleryTest {
  /** The curve (0, 0, 0, 1), on which x = t³ and y = 3t² − 2t³. */
  private static final Curve DECELERATE =
      Motion.ALL.stream()
          .filter(curve -> curve.name().equals("M3 standard decelerate"))
          .findFirst()
          .orElseThrow();

  @Test
  void aDragHoldsTheAnimationAndItResumesFromThere() {
    Playhead playhead = new Playhead(DECELERATE, 0);
    Board board = new Board(List.of(playhead));

    board.dispatchEvent(
        new MouseEvent(
            board,
            MouseEvent.MOUSE_PRESSED,
            0,
            0,
            Card.WIDTH / 2,
            240,
            0,
            0,
            1,
            false,
            MouseEvent.BUTTON1));
    board.advance(1);
    assertThat(playhead.progress()).isWithin(1e-13).of(0.125);
    assertThat(playhead.slope()).isWithin(1e-12).of(2);

    board.dispatchEvent(
        new MouseEvent(
            board, MouseEvent.MOUSE_RELEASED, 0, 0, 0, 0, 0, 0, 1, false, MouseEvent.BUTTON1));
    board.advance((0.512 - 0.125) * Playhead.SECONDS);
    assertThat(playhead.position()).isWithin(1e-12).of(0.896);
  }

  @Test
  void theTableHasARowForEachCurve() {
    assertThat(Gallery.table().lines().count()).isEqualTo(Motion.ALL.size() + 1);
    assertThat(Gallery.table()).containsMatch("ease-in-out +(\\S+ +){2}0.50000000");
  }
}
