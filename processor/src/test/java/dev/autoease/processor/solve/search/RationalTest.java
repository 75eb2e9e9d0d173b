package dev.autoease.processor.solve.search;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

final class RationalTest {
  @Test
  void aPoleBetweenAnySamplesIsFound() {
    Rational twinPoles = new Rational(new double[] {1}, new double[] {0.09 - 1e-14, -0.6, 1});
    assertThat(twinPoles.isPoleFree(0, 1)).isFalse();
    assertThat(twinPoles.isPoleFree(0.4, 1)).isTrue();
  }
}
