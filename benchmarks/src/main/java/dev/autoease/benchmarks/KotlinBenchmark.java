package dev.autoease.benchmarks;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Kotlin classes beside Java ones, each called from a loop in its own language. One fork has all
 * curves, and each iteration times the next loop, as in {@link WideBenchmark}.
 */
@State(Scope.Thread)
public class KotlinBenchmark {
  static final Path CLASSES = Path.of("target", "kotlin", "classes").toAbsolutePath();
  static final int TURNS = 7;

  /** The classes with the loops. Java's comes first in each pair of iterations. */
  static final List<String> LOOPS = List.of("jvm.Curves", "CurvesKt");

  private static final int CALLS_TO_WARM_UP = 1000;

  /** What a loop calls. The table is the float overload's. */
  enum Overload {
    DOUBLE,
    FLOAT,
    TABLE;

    String loop(int curve) {
      return "loop" + name() + curve;
    }
  }

  private final double[] wide = Inputs.random(WideBenchmark.LENGTH);
  private final float[] narrow = Inputs.narrow(wide);
  private final List<MethodHandle> loops = new ArrayList<>();
  private MethodHandle current = MethodHandles.empty(methodType(void.class));
  private int iteration;

  @Setup(Level.Iteration)
  public void takeTurn() throws Throwable {
    int eachCurve = TURNS * Overload.values().length * LOOPS.size();
    if (iteration % eachCurve == 0) {
      loops.clear();
      ClassLoader loader = new URLClassLoader(new URL[] {CLASSES.toUri().toURL()});
      for (Overload overload : Overload.values()) {
        Object in = overload == Overload.DOUBLE ? wide : narrow;
        Object out = overload == Overload.DOUBLE ? wide.clone() : narrow.clone();
        for (String type : LOOPS) {
          MethodHandle loop =
              MethodHandles.publicLookup()
                  .findStatic(
                      loader.loadClass(type),
                      overload.loop(iteration / eachCurve),
                      methodType(void.class, in.getClass(), in.getClass()))
                  .bindTo(in)
                  .bindTo(out);
          for (int call = 0; call < CALLS_TO_WARM_UP; call++) {
            loop.invokeExact();
          }
          loops.add(loop);
        }
      }
    }
    current = loops.get(iteration++ % loops.size());
  }

  @Benchmark
  public void evaluate() throws Throwable {
    current.invokeExact();
  }
}
