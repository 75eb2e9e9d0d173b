package dev.autoease.processor.text;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

final class KotlinNamesTest {
  @Test
  void onlyKeywordsAndOddNamesGetBackticks() {
    assertThat(KotlinNames.path("in.co.native.Maß_2.a b.A$B.__"))
        .isEqualTo("`in`.co.native.Maß_2.`a b`.`A$B`.`__`");
  }

  @Test
  void aStringStaysText() {
    assertThat(KotlinNames.string("${a}\"\\\n")).isEqualTo("\"\\${a}\\\"\\\\\\u000a\"");
  }
}
