package dev.autoease.benchmarks;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** A curve of many pieces, on more shuffled floats than a branch predictor can learn. */
@State(Scope.Thread)
public class PiecesBenchmark {
  private static final int BATCH = 1024;
  private static final MutableCallSite SITE =
      new MutableCallSite(methodType(float.class, float.class));
  private static final MethodHandle CURVE = SITE.dynamicInvoker();

  @Param public Shape shape = Shape.EMPHASIZED;

  @Param({"true", "false"})
  public boolean ours;

  /** Too many for a branch predictor to learn by heart. */
  private final float[] inputs = Inputs.narrow(Inputs.random(65_536));

  private int start;

  @Setup
  public void setUp() throws ReflectiveOperationException {
    SITE.setTarget(
        ours
            ? Ours.EXACT.evaluate(shape, SITE.type())
            : MethodHandles.lookup().bind(shape.polyline(), "at", SITE.type()));
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public void evaluate(Blackhole sink) throws Throwable {
    float[] xs = inputs;
    int from = start;
    start = (from + BATCH) % xs.length;
    for (int i = from; i < from + BATCH; i++) {
      sink.consume((float) CURVE.invokeExact(xs[i]));
    }
  }
}
