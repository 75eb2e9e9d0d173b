package dev.autoease.processor.write.model;

import static com.google.common.truth.Truth.assertThat;
import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Type.FLOAT;
import static dev.autoease.processor.write.model.Value.Variable.X;
import static dev.autoease.processor.write.model.Value.literal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.autoease.processor.write.model.Value.Variable;
import org.junit.jupiter.api.Test;

final class ValueTest {
  private static final Variable NARROW = new Variable("y", FLOAT);

  @Test
  void nothingConvertsByItself() {
    assertThrows(IllegalArgumentException.class, () -> X.plus(NARROW));
    assertThrows(IllegalArgumentException.class, () -> X.compare(Operator.BELOW, NARROW));
    assertThrows(IllegalArgumentException.class, () -> X.below(0).choose(X, NARROW));
    assertThrows(IllegalArgumentException.class, () -> new Body().declare(X, NARROW));
    assertThat(X.plus(NARROW.to(DOUBLE)).type()).isEqualTo(DOUBLE);
  }

  @Test
  void aPlainNumberTakesTheOtherOperandsType() {
    assertThat(NARROW.times(0.1)).isEqualTo(NARROW.times(literal(0.1, FLOAT)));
  }

  @Test
  void aSumHasNoDoubleSignAndNoZero() {
    assertThat(X.minus(-2)).isEqualTo(X.plus(literal(2)));
    assertThat(X.minus(0)).isEqualTo(X);
    assertThat(literal(-0.0)).isEqualTo(literal(0));
  }
}
