package dev.autoease.processor.text;

import static com.google.common.truth.Truth.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class DecimalsTest {
  @ParameterizedTest
  @CsvSource({
    "0.1, 0.1",
    "-0.0, 0",
    "100, 100",
    "2e23, 2e23",
    "4.9e-324, 5e-324",
    "0.00001, 1e-5",
    "3e9, 3e9",
    "0.30000000000000004, 0.30000000000000004"
  })
  void theShortestSpellingIsChosen(double value, String expected) {
    assertThat(Decimals.shortest(value)).isEqualTo(expected);
  }

  @Test
  void everyDoubleReadsBack() {
    new Random(1)
        .longs(3000)
        .mapToDouble(Double::longBitsToDouble)
        .forEach(
            value -> assertThat(Double.parseDouble(Decimals.shortest(value))).isEqualTo(value));
  }
}
