package dev.autoease.processor.write.java;

import static com.google.common.truth.Truth.assertThat;
import static dev.autoease.processor.write.model.Type.DOUBLE;
import static dev.autoease.processor.write.model.Type.FLOAT;
import static dev.autoease.processor.write.model.Value.Variable.X;

import dev.autoease.processor.write.model.Value;
import dev.autoease.processor.write.model.Value.Variable;
import org.junit.jupiter.api.Test;

final class JavaCodeTest {
  private static final Variable Y = new Variable("y", DOUBLE);

  @Test
  void bracketsKeepTheOrderOfOperations() {
    assertThat(java(X.plus(Y).plus(X.plus(Y)))).isEqualTo("x + y + (x + y)");
    assertThat(java(X.minus(Y).times(X.over(Y)))).isEqualTo("(x - y) * (x / y)");
    assertThat(java(X.times(Y).minus(X.times(Y)))).isEqualTo("x * y - x * y");
  }

  @Test
  void onlyNarrowingIsSpelt() {
    assertThat(java(X.over(3).to(FLOAT).to(DOUBLE).plus(0.1))).isEqualTo("(float) (x / 3) + 0.1");
    assertThat(java(X.to(FLOAT).plus(0.1))).isEqualTo("(float) x + 0.1f");
  }

  @Test
  void typesAreMarkedAndOtherTextIsNot() {
    assertThat(JavaCode.marked("f(Math.abs(x), FloatRows.ALL, \"\\\" Math\"); // Math").toString())
        .isEqualTo("f(java.lang.Math.abs(x), FloatRows.ALL, \"\\\" Math\"); // Math");
  }

  private static String java(Value value) {
    return JavaCode.of(value).toString();
  }
}
