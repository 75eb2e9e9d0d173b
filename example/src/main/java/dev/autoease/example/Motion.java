package dev.autoease.example;

import static dev.autoease.Easing.Extra.INVERSE;
import static dev.autoease.Easing.Extra.SLOPE;

import dev.autoease.Easing;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The CSS keywords, the Material 3 curves, a spring and a staircase. */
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

  @Easing(
      path = "M 0,0 C 0.05,0 0.133333,0.06 0.166666,0.4 C 0.208333,0.82 0.25,1 1,1",
      with = {SLOPE, INVERSE})
  static final DoubleUnaryOperator EMPHASIZED = new Motion_Emphasized();

  @Easing(css = "linear(0, 0.55 20%, 1.08 45% 50%, 0.97, 1)", with = SLOPE)
  static final DoubleUnaryOperator SPRING = new Motion_Spring();

  @Easing(css = "steps(8, jump-none)", with = SLOPE)
  static final DoubleUnaryOperator FRAMES = new Motion_Frames();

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
              Motion_EmphasizedDecelerate::inverse),
          new Curve(
              "M3 emphasized", EMPHASIZED, Motion_Emphasized::slope, Motion_Emphasized::inverse),
          // These have no inverse, so a drag sets their time.
          new Curve("spring", SPRING, Motion_Spring::slope, Motion_Linear::inverse),
          new Curve("staircase", FRAMES, Motion_Frames::slope, Motion_Linear::inverse));

  private Motion() {}
}
