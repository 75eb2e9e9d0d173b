package dev.autoease.processor.solve;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.curve.Line;
import dev.autoease.processor.curve.request.Precision;
import org.junit.jupiter.api.Test;

final class RangeClampTest {
  /** The float nearest to 0.1 is above it, and the one nearest to 0.7 below. */
  private static final RangeClamp INWARDS = RangeClamp.between(0.1, 0.7, Precision.FLOAT);

  private static final RangeClamp OUTWARDS = RangeClamp.between(-0.1, 0.1, Precision.FLOAT);

  @Test
  void aBoundThatRoundsOutwardsGivesWayToTheFloatInside() {
    assertThat(INWARDS.keeps(0.7)).isTrue();
    assertThat(INWARDS.nearest(0.7)).isEqualTo((double) 0.7f);
    assertThat(OUTWARDS.keeps(0.1)).isFalse();
    assertThat(OUTWARDS.nearest(0.1)).isEqualTo((double) Math.nextDown(0.1f));
  }

  @Test
  void onlyAPieceThatReachesSuchABoundIsClamped() {
    assertThat(OUTWARDS.to(Extent.of(Line.between(0, 0, 1, 0.05))).operations()).isEqualTo(0);
    RangeClamp clamp = OUTWARDS.to(Extent.of(Line.between(0, 0, 1, 0.1)));
    assertThat(clamp.operations()).isEqualTo(1);
    assertThat(clamp.apply(0.1f)).isEqualTo((double) Math.nextDown(0.1f));
  }

  @Test
  void aRangeWithNoFloatInItOnlyRounds() {
    assertThat(RangeClamp.between(0.1, 0.1, Precision.FLOAT).nearest(0.1)).isEqualTo((double) 0.1f);
  }
}
