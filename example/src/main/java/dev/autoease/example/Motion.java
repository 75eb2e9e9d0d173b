package dev.autoease.example;

import static dev.autoease.Easing.Extra.INVERSE;
import static dev.autoease.Easing.Extra.SLOPE;

import dev.autoease.Easing;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The CSS keywords and the Material 3 curves. */
final class Motion {
  @Easing(
      css = "linear",
      with = {SLOPE, INVERSE})
  static final DoubleUnaryOperator LINEAR = new Motion_Linear();

  @Easing(
      css = "ease",
      with = {SLOPE, INVERSE})
  static final DoubleUnaryOperator EASE = new Motion_Ease();

  @Easing(
      css = "ease-in",
      with = {SLOPE, INVERSE})
  static final DoubleUnaryOperator EASE_IN = new Motion_EaseIn();

  @Easing(
      css = "ease-out",
      with = {SLOPE, INVERSE})
  static final DoubleUnaryOperator EASE_OUT = new Motion_EaseOut();

  @Easing(
      css = "ease-in-out",
      with = {SLOPE, INVERSE})
  static final DoubleUnaryOperator EASE_IN_OUT = new Motion_EaseInOut();

  @Easing(
      x1 = 0.2,
      y1 = 0,
      x2 = 0,
      y2 = 1,
      with = {SLOPE, INVERSE})
  static final DoubleUnaryOperator STANDARD = new Motion_Standard();

  @Easing(
      value = {0.3, 0, 1, 1},
      with = {SLOPE, INVERSE})
  static final DoubleUnaryOperator STANDARD_ACCELERATE = new Motion_StandardAccelerate();

  @Easing(
      value = {0, 0, 0, 1},
      with = {SLOPE, INVERSE})
  static final DoubleUnaryOperator STANDARD_DECELERATE = new Motion_StandardDecelerate();

  @Easing(
      value = {0.3, 0, 0.8, 0.15},
      with = {SLOPE, INVERSE})
  static final DoubleUnaryOperator EMPHASIZED_ACCELERATE = new Motion_EmphasizedAccelerate();

  @Easing(
      value = {0.05, 0.7, 0.1, 1},
      with = {SLOPE, INVERSE})
  static final DoubleUnaryOperator EMPHASIZED_DECELERATE = new Motion_EmphasizedDecelerate();

  static final List<Curve> ALL =
      List.of(
          new Curve("linear", LINEAR, Motion_Linear::slope, Motion_Linear::inverse),
          new Curve("ease", EASE, Motion_Ease::slope, Motion_Ease::inverse),
          new Curve("ease-in", EASE_IN, Motion_EaseIn::slope, Motion_EaseIn::inverse),
          new Curve("ease-out", EASE_OUT, Motion_EaseOut::slope, Motion_EaseOut::inverse),
          new Curve("ease-in-out", EASE_IN_OUT, Motion_EaseInOut::slope, Motion_EaseInOut::inverse),
          new Curve("M3 standard", STANDARD, Motion_Standard::slope, Motion_Standard::inverse),
          new Curve(
              "M3 standard accelerate",
              STANDARD_ACCELERATE,
              Motion_StandardAccelerate::slope,
              Motion_StandardAccelerate::inverse),
          new Curve(
              "M3 standard decelerate",
              STANDARD_DECELERATE,
              Motion_StandardDecelerate::slope,
              Motion_StandardDecelerate::inverse),
          new Curve(
              "M3 emphasized accelerate",
              EMPHASIZED_ACCELERATE,
              Motion_EmphasizedAccelerate::slope,
              Motion_EmphasizedAccelerate::inverse),
          new Curve(
              "M3 emphasized decelerate",
              EMPHASIZED_DECELERATE,
              Motion_EmphasizedDecelerate::slope,
              Motion_EmphasizedDecelerate::inverse));

  private Motion() {}
}
