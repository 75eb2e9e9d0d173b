package app;

import dev.autoease.Easing;
import java.util.function.DoubleUnaryOperator;
import lombok.Builder;
import lombok.Value;

@Value
@Builder
public class Tween {
  @Easing(css = "ease-in-out")
  static final Tween_Smooth SMOOTH = new Tween_Smooth();

  DoubleUnaryOperator curve;

  public static void main(String[] arguments) {
    double y = Tween.builder().curve(Tween_Smooth::evaluate).build().getCurve().applyAsDouble(0.5);
    if (!(Math.abs(y - 0.5) <= 1e-14)) {
      throw new AssertionError(y);
    }
  }
}
