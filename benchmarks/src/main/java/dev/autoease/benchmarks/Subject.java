package dev.autoease.benchmarks;

import static java.lang.invoke.MethodType.methodType;

import com.formdev.flatlaf.util.CubicBezierEasing;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import javafx.animation.Interpolator;
import org.jspecify.annotations.Nullable;

/** A way to evaluate a curve: one of our paths, or a peer. */
public enum Subject {
  CLOSED_FORM("closed form, 1e-14", Ours.EXACT, double.class),
  CLOSED_FORM_FLOAT("closed form, float", Ours.EXACT, float.class),
  CLOSED_FORM_MICRO("closed form, 1e-6", Ours.MICRO, double.class),
  CLOSED_FORM_MICRO_FLOAT("closed form, 1e-6, float", Ours.MICRO, float.class),
  CLOSED_FORM_MILLI("closed form, 1e-3", Ours.MILLI, double.class),
  TABLE("TABLE, 1e-14", Ours.TABLE_EXACT, double.class),
  TABLE_FLOAT("TABLE, float", Ours.TABLE_EXACT, float.class),
  TABLE_MICRO("TABLE, 1e-6", Ours.TABLE_MICRO, double.class),
  TABLE_MILLI("TABLE, 1e-3", Ours.TABLE_MILLI, double.class),
  NEWTON("Newton's method", null, double.class),
  ARTICLE("the article's formula", null, double.class),
  JAVAFX("JavaFX SPLINE", null, double.class),
  COMPOSE("Compose", null, float.class),
  FLATLAF("FlatLaf", null, float.class),
  LINEAR_TABLE("201-entry table", null, float.class),
  FLOOR("floor", null, double.class);

  final String label;

  /** The group of {@link Ours} that it comes from, or null for a peer. */
  final @Nullable Ours group;

  /** The number type that it takes and returns. */
  final Class<?> type;

  Subject(String label, @Nullable Ours group, Class<?> type) {
    this.label = label;
    this.group = group;
    this.type = type;
  }

  /** JavaFX 21 and FlatLaf refuse control points whose y is outside [0, 1]. */
  boolean accepts(Curve curve) {
    return (this != JAVAFX && this != FLATLAF)
        || (Math.min(curve.y1, curve.y2) >= 0 && Math.max(curve.y1, curve.y2) <= 1);
  }

  /** Returns the function, from {@link #type} to {@link #type}. */
  MethodHandle handle(Curve curve) throws ReflectiveOperationException {
    if (group != null) {
      return group.evaluate(curve, methodType(type, type));
    }
    return switch (this) {
      case NEWTON -> bind(new Newton(curve), "applyAsDouble");
      case ARTICLE -> bind(Article.of(curve), "applyAsDouble");
      case JAVAFX ->
          bind(new JavaFx(Interpolator.SPLINE(curve.x1, curve.y1, curve.x2, curve.y2)), "at");
      case COMPOSE ->
          bind(
              new androidx.compose.animation.core.CubicBezierEasing(
                  (float) curve.x1, (float) curve.y1, (float) curve.x2, (float) curve.y2),
              "transform");
      case FLATLAF ->
          bind(
              new CubicBezierEasing(
                  (float) curve.x1, (float) curve.y1, (float) curve.x2, (float) curve.y2),
              "interpolate");
      case LINEAR_TABLE -> bind(LinearTable.of(new Newton(curve)), "at");
      default -> bind(new Floor(Polynomial.bezier(curve.y1, curve.y2)), "at");
    };
  }

  private MethodHandle bind(Object receiver, String method) throws ReflectiveOperationException {
    return MethodHandles.lookup().bind(receiver, method, methodType(type, type));
  }

  /** JavaFX's curve method is protected; this is the public way to it. */
  record JavaFx(Interpolator spline) {
    double at(double x) {
      return spline.interpolate(0.0, 1.0, x);
    }
  }

  /** The least that any easing does: the guard and one cubic. It solves nothing. */
  record Floor(Polynomial yOf) {
    double at(double x) {
      return x > 0 && x < 1 ? yOf.at(x) : Math.min(Math.max(x, 0), 1);
    }
  }
}
