package dev.autoease.benchmarks;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MutableCallSite;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A whole array at a time. Scores are for the array, not for an element. */
@State(Scope.Thread)
public class ArrayBenchmark {
  private static final MutableCallSite WIDE_SITE =
      new MutableCallSite(methodType(void.class, double[].class, double[].class));
  private static final MutableCallSite NARROW_SITE =
      new MutableCallSite(methodType(void.class, float[].class, float[].class));
  private static final MutableCallSite NEWTON_SITE =
      new MutableCallSite(methodType(double.class, double.class));
  private static final MethodHandle WIDE = WIDE_SITE.dynamicInvoker();
  private static final MethodHandle NARROW = NARROW_SITE.dynamicInvoker();
  private static final MethodHandle NEWTON = NEWTON_SITE.dynamicInvoker();

  @Param public Curve curve = Curve.EASE;

  @Param({"16", "1024", "1000000"})
  public int length;

  private double[] in = {};
  private double[] out = {};
  private float[] narrowIn = {};
  private float[] narrowOut = {};

  @Setup
  public void setUp() throws ReflectiveOperationException {
    in = Inputs.random(length);
    out = new double[length];
    narrowIn = Inputs.narrow(in);
    narrowOut = new float[length];
    WIDE_SITE.setTarget(Ours.BULK.evaluate(curve, WIDE.type()));
    NARROW_SITE.setTarget(Ours.BULK.evaluate(curve, NARROW.type()));
    NEWTON_SITE.setTarget(Subject.NEWTON.handle(curve));
  }

  @Benchmark
  public void doubles() throws Throwable {
    WIDE.invokeExact(in, out);
  }

  @Benchmark
  @Fork(jvmArgsAppend = "-XX:-UseSuperWord")
  public void doublesWithoutVectors() throws Throwable {
    WIDE.invokeExact(in, out);
  }

  @Benchmark
  public void floats() throws Throwable {
    NARROW.invokeExact(narrowIn, narrowOut);
  }

  @Benchmark
  public void newton() throws Throwable {
    double[] xs = in;
    double[] ys = out;
    for (int i = 0; i < xs.length; i++) {
      ys[i] = (double) NEWTON.invokeExact(xs[i]);
    }
  }
}
