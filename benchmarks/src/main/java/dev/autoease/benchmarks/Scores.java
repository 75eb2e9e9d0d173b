package dev.autoease.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs JMH, and keeps each iteration's nanoseconds by benchmark method and parameters. */
final class Scores {
  private final Map<Set<String>, List<Double>> samples = new HashMap<>();

  /** Options for code that is hot. */
  static ChainedOptionsBuilder steady(Class<?> benchmark) {
    return options(benchmark)
        .mode(Mode.AverageTime)
        .warmupIterations(5)
        .warmupTime(TimeValue.milliseconds(70))
        .measurementIterations(3)
        .measurementTime(TimeValue.milliseconds(30));
  }

  /** Options for one call in a new JVM. */
  static ChainedOptionsBuilder cold(Class<?> benchmark) {
    return options(benchmark)
        .mode(Mode.SingleShotTime)
        .warmupIterations(0)
        .measurementIterations(1);
  }

  static ChainedOptionsBuilder options(Class<?> benchmark) {
    return new OptionsBuilder()
        .include(benchmark.getName())
        .forks(1)
        .timeUnit(TimeUnit.NANOSECONDS)
        .shouldFailOnError(true);
  }

  static String[] names(List<?> values) {
    return values.stream().map(String::valueOf).toArray(String[]::new);
  }

  /**
   * Adds one fork of each benchmark. Repeating this, not the fork, spreads a noisy spell fairly.
   */
  void run(ChainedOptionsBuilder options) throws RunnerException {
    for (RunResult run : new Runner(options.build()).run()) {
      BenchmarkParams parameters = run.getParams();
      Set<String> key = new HashSet<>();
      key.add(parameters.getBenchmark().substring(parameters.getBenchmark().lastIndexOf('.') + 1));
      for (String name : parameters.getParamsKeys()) {
        key.add(parameters.getParam(name));
      }
      List<Double> scores = samples.computeIfAbsent(key, unused -> new ArrayList<>());
      for (BenchmarkResult fork : run.getBenchmarkResults()) {
        fork.getIterationResults().forEach(each -> scores.add(each.getPrimaryResult().getScore()));
      }
    }
  }

  /** Returns the median for a method and its parameters' values. */
  double median(Object... key) {
    List<Double> sorted =
        samples.getOrDefault(Set.of(names(List.of(key))), List.of()).stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }

  static double geometricMean(List<Curve> curves, ToDoubleFunction<Curve> value) {
    return geometricMean(curves.stream().mapToDouble(value));
  }

  static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElseThrow());
  }
}
