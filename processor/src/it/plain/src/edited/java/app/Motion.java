package app;

import dev.autoease.Easing;
import java.util.function.DoubleUnaryOperator;

final class Motion {
  @Easing({0, 1, 0, 1})
  static final DoubleUnaryOperator ENTER = new Motion_Enter();

  private Motion() {}
}
