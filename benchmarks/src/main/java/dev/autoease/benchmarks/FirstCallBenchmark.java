package dev.autoease.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Loading a generated class and calling it once, in a new JVM. */
@State(Scope.Thread)
public class FirstCallBenchmark {
  @Param public Ours way = Ours.EXACT;
  @Param public Curve curve = Curve.EASE;

  private ClassLoader loader = ClassLoader.getSystemClassLoader();

  private final double[] array = Inputs.random(1024);

  /** Pays for reflection and the class path on a class that is not measured. */
  @Setup
  public void warmUp() throws ReflectiveOperationException {
    loader = way.loader();
    call(Curve.NEAR_TRIPLE);
  }

  @Benchmark
  public Object firstCall() throws ReflectiveOperationException {
    return call(curve);
  }

  private Object call(Curve which) throws ReflectiveOperationException {
    Class<?> generated = loader.loadClass(which.name());
    if (way == Ours.BULK) {
      generated.getMethod("evaluate", double[].class, double[].class).invoke(null, array, array);
      return array;
    }
    return generated.getMethod("evaluate", double.class).invoke(null, 0.3);
  }
}
