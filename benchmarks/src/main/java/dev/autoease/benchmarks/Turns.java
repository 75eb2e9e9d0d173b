package dev.autoease.benchmarks;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/**
 * One fork in which, curve by curve, some contenders take turns at an iteration each.
 *
 * @param iterations the nanoseconds of each, in order
 */
record Turns(int turns, int contenders, List<Double> iterations) {
  static Turns measure(ChainedOptionsBuilder options, int curves, int turns, int contenders)
      throws RunnerException {
    options
        .mode(Mode.AverageTime)
        .warmupIterations(0)
        .measurementIterations(curves * turns * contenders);
    return new Turns(
        turns,
        contenders,
        new Runner(options.build())
            .runSingle().getBenchmarkResults().stream()
                .flatMap(fork -> fork.getIterationResults().stream())
                .map(each -> each.getPrimaryResult().getScore())
                .toList());
  }

  /** Returns the median over the turns of the first's time over the second's. */
  double ratio(int curve, int first, int second) {
    return median(curve, start -> iterations.get(start + first) / iterations.get(start + second));
  }

  double time(int curve, int contender) {
    return median(curve, start -> iterations.get(start + contender));
  }

  private double median(int curve, IntToDoubleFunction fromFirstIteration) {
    return IntStream.range(curve * turns, (curve + 1) * turns)
        .mapToDouble(turn -> fromFirstIteration.applyAsDouble(turn * contenders))
        .sorted()
        .toArray()[turns / 2];
  }
}
