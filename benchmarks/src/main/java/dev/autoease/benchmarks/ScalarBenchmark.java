package dev.autoease.benchmarks;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * One value at a time. Every subject is reached through a call site that the JIT treats as a
 * constant, as it does a user's {@code static final} field, so all of them can be inlined.
 */
@State(Scope.Thread)
public class ScalarBenchmark {
  private static final int BATCH = 1024;

  private static final MutableCallSite WIDE_SITE =
      new MutableCallSite(MethodType.methodType(double.class, double.class));
  private static final MutableCallSite NARROW_SITE =
      new MutableCallSite(MethodType.methodType(float.class, float.class));
  private static final MethodHandle WIDE = WIDE_SITE.dynamicInvoker();
  private static final MethodHandle NARROW = NARROW_SITE.dynamicInvoker();

  @Param public Subject subject = Subject.CLOSED_FORM;
  @Param public Curve curve = Curve.EASE;

  private final double[] wide = Inputs.random(BATCH);
  private final float[] narrow = Inputs.narrow(wide);

  @Setup
  public void setUp() throws ReflectiveOperationException {
    (subject.type == float.class ? NARROW_SITE : WIDE_SITE).setTarget(subject.handle(curve));
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public void evaluate(Blackhole sink) throws Throwable {
    if (subject.type == float.class) {
      for (float x : narrow) {
        sink.consume((float) NARROW.invokeExact(x));
      }
    } else {
      for (double x : wide) {
        sink.consume((double) WIDE.invokeExact(x));
      }
    }
  }
}
