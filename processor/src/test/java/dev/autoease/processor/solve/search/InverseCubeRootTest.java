package dev.autoease.processor.solve.search;

import static com.google.common.truth.Truth.assertThat;

import dev.autoease.processor.solve.kernel.Op;
import org.junit.jupiter.api.Test;

final class InverseCubeRootTest {
  @Test
  void theCubeRootsSeedIsAsGoodAsItsStepsAssume() {
    // The seed's error repeats with every factor of 8.
    for (double a = 1; a < 8; a += 1e-5) {
      assertThat(Math.abs(1 - a * Math.pow(Op.seed(a), 3)))
          .isLessThan(InverseCubeRoot.SEED_RESIDUAL);
    }
  }
}
