package dev.autoease.processor.solve;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Line;
import dev.autoease.processor.curve.Piece;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

final class PieceIndexTest {
  @Test
  void evenJointsNeedOneComparison() {
    PieceIndex index = index(IntStream.rangeClosed(0, 30).mapToDouble(i -> i / 30.0).toArray());
    assertThat(index.strides()).isEmpty();
    assertThat(index.takesFloats()).isTrue();
    assertThat(Integer.bitCount((int) index.scale())).isEqualTo(1);
  }

  @Test
  void theSearchPassesEveryJointOfACrowdedCell() {
    for (int crowd = 1; crowd < 40; crowd++) {
      DoubleStream joints = IntStream.rangeClosed(0, crowd).mapToDouble(i -> i * 1e-9);
      PieceIndex index = index(DoubleStream.concat(joints, DoubleStream.of(1)).toArray());
      int reach = 1 + index.strides().stream().mapToInt(Integer::intValue).sum();
      assertThat(reach).isAtLeast(crowd);
      assertThat(reach).isLessThan(2 * crowd);
    }
  }

  @Test
  void anotherRangeTakesOnlyDoubles() {
    assertThat(index(0.2, 0.3, 0.4, 0.5, 0.6, 0.9).takesFloats()).isFalse();
  }

  private static PieceIndex index(double... xs) {
    List<Piece> pieces = new ArrayList<>();
    for (int i = 1; i < xs.length; i++) {
      pieces.add(Line.between(xs[i - 1], xs[i - 1], xs[i], xs[i]));
    }
    return PieceIndex.of(Curve.path(pieces, Curve.Notation.PATH, ""));
  }
}
