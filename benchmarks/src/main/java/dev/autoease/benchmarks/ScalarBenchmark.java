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
  @Param public Inputs inputs = Inputs.SHUFFLED;

  @Param("CURRENT")
  public Release release = Release.CURRENT;

  private double[] wide = {};
  private float[] narrow = {};
  private int start;

  @Setup
  public void setUp() throws ReflectiveOperationException {
    wide = inputs.numbers();
    narrow = Inputs.narrow(wide);
    (subject.type == float.class ? NARROW_SITE : WIDE_SITE)
        .setTarget(
            subject.group == null
                ? subject.handle(curve)
                : subject.group.evaluate(
                    release, curve, MethodType.methodType(subject.type, subject.type)));
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public void evaluate(Blackhole sink) throws Throwable {
    int from = start;
    start = (from + BATCH) % wide.length;
    if (subject.type == float.class) {
      float[] xs = narrow;
      for (int i = from; i < from + BATCH; i++) {
        sink.consume((float) NARROW.invokeExact(xs[i]));
      }
    } else {
      double[] xs = wide;
      for (int i = from; i < from + BATCH; i++) {
        sink.consume((double) WIDE.invokeExact(xs[i]));
      }
    }
  }
}
