package dev.autoease.processor.write.kotlin;

import static com.google.common.truth.Truth.assertThat;
import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Type.FLOAT;
import static dev.autoease.processor.write.model.Value.Variable.X;
import static dev.autoease.processor.write.model.Value.literal;

import dev.autoease.processor.write.Listing;
import dev.autoease.processor.write.model.Value;
import java.util.Set;
import org.junit.jupiter.api.Test;

final class KotlinValuesTest {
  @Test
  void aLongSumBreaksAfterItsSign() {
    Value sum = X.times(1234.5).plus(X.times(2345.6)).minus(X.times(3456.7));
    assertThat(kotlin(sum)).isEqualTo("x * 1234.5 + x * 2345.6 -\n    x * 3456.7");
  }

  @Test
  void everyConversionIsSpelt() {
    assertThat(kotlin(X.over(3).to(FLOAT).to(DOUBLE))).isEqualTo("(x / 3.0).toFloat().toDouble()");
  }

  @Test
  void aWidenedLiteralKeepsTheFloatsValue() {
    assertThat(kotlin(literal(0.1, FLOAT).to(DOUBLE))).isEqualTo("0.10000000149011612");
  }

  @Test
  void literalsReadBackAsTheirValue() {
    for (double value : new double[] {1, -3, 1e9, 0x1p300, Double.MIN_VALUE, 0x1p-20}) {
      String text = kotlin(literal(value));
      assertThat(text).matches("-?\\d+(\\.\\d+|(\\.\\d+)?e-?\\d+)");
      assertThat(Double.parseDouble(text)).isEqualTo(value);
    }
    assertThat(kotlin(literal(-1e-60, FLOAT))).isEqualTo("-0f");
  }

  private static String kotlin(Value value) {
    Listing out = new Listing();
    new KotlinValues(out, new KotlinScope("", Set.of()), 32, "rootGuess").printInLines(value);
    return out.text();
  }
}
