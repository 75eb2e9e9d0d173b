package dev.autoease.processor.solve;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.curve.Line;
import dev.autoease.processor.curve.request.Precision;
import org.junit.jupiter.api.Test;

final class NarrowingTest {
  /** The float nearest to 0.1 is above it, and the one nearest to 0.7 below. */
  private static final Narrowing INWARDS = Narrowing.of(Precision.FLOAT, 0.1, 0.7);

  private static final Narrowing OUTWARDS = Narrowing.of(Precision.FLOAT, -0.1, 0.1);

  @Test
  void aBoundThatRoundsOutwardsGivesWayToTheFloatInside() {
    assertThat(INWARDS.keeps(0.7)).isTrue();
    assertThat(INWARDS.nearest(0.7)).isEqualTo((double) 0.7f);
    assertThat(OUTWARDS.keeps(0.1)).isFalse();
    assertThat(OUTWARDS.nearest(0.1)).isEqualTo((double) Math.nextDown(0.1f));
  }

  @Test
  void onlyAPieceThatReachesSuchABoundIsClamped() {
    assertThat(OUTWARDS.clampFor(Extent.of(Line.between(0, 0, 1, 0.05))).bounds()).isEmpty();
    assertThat(OUTWARDS.clampFor(Extent.of(Line.between(0, 0, 1, 0.1))).bounds())
        .containsExactly(new RangeClamp.Bound(false, Math.nextDown(0.1f)));
  }

  @Test
  void aRangeWithNoFloatInItOnlyRounds() {
    assertThat(Narrowing.of(Precision.FLOAT, 0.1, 0.1).nearest(0.1)).isEqualTo((double) 0.1f);
  }
}
