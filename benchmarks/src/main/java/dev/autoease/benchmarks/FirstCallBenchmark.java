package dev.autoease.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Loading a generated class and calling it once, in a new JVM. */
@State(Scope.Thread)
public class FirstCallBenchmark {
  @Param("dev.autoease.benchmarks.Ours_Exact_Ease")
  public String className = "";

  private final double[] array = Inputs.random(1024);

  /** Pays for reflection and the class path on a class that is not measured. */
  @Setup
  public void warmUp() throws ReflectiveOperationException {
    call(Ours.className(Ours.Bulk.class, Curve.NEAR_TRIPLE));
    call(Ours.className(Ours.Exact.class, Curve.NEAR_TRIPLE));
  }

  @Benchmark
  public Object firstCall() throws ReflectiveOperationException {
    return call(className);
  }

  private Object call(String name) throws ReflectiveOperationException {
    Class<?> generated = Class.forName(name);
    if (name.contains(Ours.Bulk.class.getSimpleName())) {
      generated.getMethod("evaluate", double[].class, double[].class).invoke(null, array, array);
      return array;
    }
    return generated.getMethod("evaluate", double.class).invoke(null, 0.3);
  }
}
