package dev.autoease.benchmarks;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Each subject's worst error against the {@link Reference}. */
final class Errors {
  /** Floats, so that every subject sees the same inputs: even steps, and more near 0, ½ and 1. */
  private static final double[] INPUTS =
      IntStream.rangeClosed(1, 1000)
          .mapToObj(
              i -> i > 60 ? List.of(i / 1001.0) : near(Math.pow(10, -1 - i / 10.0), i / 1001.0))
          .flatMap(List::stream)
          .mapToDouble(x -> x.floatValue())
          .toArray();

  private final Map<Curve, double[]> exact = new EnumMap<>(Curve.class);

  private static List<Double> near(double distance, double step) {
    return List.of(step, distance, 1 - distance, 0.5 + distance);
  }

  double worst(Subject subject, Curve curve) {
    double[] ys =
        exact.computeIfAbsent(
            curve, key -> Arrays.stream(INPUTS).map(x -> Reference.y(key, x)).toArray());
    DoubleUnaryOperator function = function(subject, curve);
    return IntStream.range(0, ys.length)
        .mapToDouble(i -> Math.abs(function.applyAsDouble(INPUTS[i]) - ys[i]))
        .max()
        .orElseThrow();
  }

  private static DoubleUnaryOperator function(Subject subject, Curve curve) {
    try {
      MethodHandle wide =
          MethodHandles.explicitCastArguments(
              subject.handle(curve), MethodType.methodType(double.class, double.class));
      return MethodHandleProxies.asInterfaceInstance(DoubleUnaryOperator.class, wide);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(subject.label, e);
    }
  }
}
