package dev.autoease.benchmarks;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MutableCallSite;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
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
  private static final MutableCallSite TABLE_SITE =
      new MutableCallSite(methodType(float.class, float.class));
  private static final MethodHandle WIDE = WIDE_SITE.dynamicInvoker();
  private static final MethodHandle NARROW = NARROW_SITE.dynamicInvoker();
  private static final MethodHandle NEWTON = NEWTON_SITE.dynamicInvoker();
  private static final MethodHandle TABLE = TABLE_SITE.dynamicInvoker();

  /** One of our array methods, or a loop over a peer. */
  public enum Way {
    DOUBLES("double[]", Ours.BULK),
    FLOATS("float[]", Ours.BULK),
    FLOATS_MICRO("float[], 1e-6", Ours.BULK_MICRO),
    NEWTON("Newton's method", Ours.BULK),
    LINEAR_TABLE("201-entry table", Ours.BULK);

    static final List<Way> OURS = List.of(DOUBLES, FLOATS, FLOATS_MICRO);

    final String label;
    final Ours group;

    Way(String label, Ours group) {
      this.label = label;
      this.group = group;
    }
  }

  /** What differs from the usual run. */
  public enum Variant {
    USUAL,
    /** Half of the inputs, at random, are 0 or 1. */
    FINISHED
  }

  @Param public Way way = Way.DOUBLES;
  @Param public Curve curve = Curve.EASE;

  @Param("CURRENT")
  public Release release = Release.CURRENT;

  @Param("USUAL")
  public Variant variant = Variant.USUAL;

  @Param("1024")
  public int length;

  private double[] in = {};
  private double[] out = {};
  private float[] narrowIn = {};
  private float[] narrowOut = {};

  @Setup
  public void setUp() throws ReflectiveOperationException {
    in = variant == Variant.FINISHED ? Inputs.halfFinished(length) : Inputs.random(length);
    out = new double[length];
    narrowIn = Inputs.narrow(in);
    narrowOut = new float[length];
    switch (way) {
      case DOUBLES -> WIDE_SITE.setTarget(way.group.evaluate(release, curve, WIDE.type()));
      case FLOATS, FLOATS_MICRO ->
          NARROW_SITE.setTarget(way.group.evaluate(release, curve, NARROW.type()));
      case NEWTON -> NEWTON_SITE.setTarget(Subject.NEWTON.handle(curve));
      case LINEAR_TABLE -> TABLE_SITE.setTarget(Subject.LINEAR_TABLE.handle(curve));
    }
  }

  @Benchmark
  public void evaluate() throws Throwable {
    switch (way) {
      case DOUBLES -> {
        WIDE.invokeExact(in, out);
      }
      case FLOATS, FLOATS_MICRO -> {
        NARROW.invokeExact(narrowIn, narrowOut);
      }
      case NEWTON -> newton(in, out);
      case LINEAR_TABLE -> linearTable(narrowIn, narrowOut);
    }
  }

  private static void newton(double[] xs, double[] ys) throws Throwable {
    for (int i = 0; i < xs.length; i++) {
      ys[i] = (double) NEWTON.invokeExact(xs[i]);
    }
  }

  private static void linearTable(float[] xs, float[] ys) throws Throwable {
    for (int i = 0; i < xs.length; i++) {
      ys[i] = (float) TABLE.invokeExact(xs[i]);
    }
  }
}
