package dev.autoease.benchmarks;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Arrays of many curves. A fork for each would take hours, so one fork has them all, and each
 * iteration times the next contender. A curve's contenders take turns, which spreads a noisy spell
 * fairly.
 */
@State(Scope.Thread)
public class WideBenchmark {
  static final int LENGTH = 1024;
  static final int TURNS = 5;

  /** Enough for C2 to compile a method that has a loop, given {@code -Xbatch}. */
  private static final int CALLS_FOR_A_LOOP = 1000;

  /** The same for methods that only call others, as an array method does. */
  private static final int CALLS_FOR_CALLERS = 20_000;

  /** One of our array methods, or a loop over a peer. */
  enum Way {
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

  /**
   * What one iteration times.
   *
   * @param scalar whether it is a loop over the scalar method, in place of the array method
   */
  record Contender(Way way, Release release, boolean scalar) {
    static Contender of(Way way) {
      return new Contender(way, Release.CURRENT, false);
    }

    /** Scalar methods are only compared with the baseline's, and only where asked. */
    static List<Contender> all(boolean withScalars) {
      List<Contender> all = new ArrayList<>(List.of(of(Way.NEWTON), of(Way.LINEAR_TABLE)));
      for (Way way : Way.OURS) {
        for (Release release : Release.given()) {
          all.add(new Contender(way, release, false));
          if (withScalars && Release.given().size() > 1) {
            all.add(new Contender(way, release, true));
          }
        }
      }
      return all;
    }
  }

  interface Work {
    void run() throws Throwable;
  }

  @Param("")
  public String file = "";

  @Param("true")
  public boolean withScalars;

  private final double[] in = Inputs.random(LENGTH);
  private final double[] out = new double[LENGTH];
  private final float[] narrowIn = Inputs.narrow(in);
  private final float[] narrowOut = new float[LENGTH];

  private final List<Work> works = new ArrayList<>();
  private Work current = () -> {};
  private int iteration;

  @Setup(Level.Iteration)
  public void takeTurn() throws Throwable {
    List<Contender> contenders = Contender.all(withScalars);
    int eachCurve = TURNS * contenders.size();
    if (iteration % eachCurve == 0) {
      works.clear();
      int curve = iteration / eachCurve;
      Newton newton = WideSet.read(Path.of(file)).curves().get(curve).newton();
      for (Contender contender : contenders) {
        Work work = work(contender, curve, newton);
        boolean isOneLoop = contender.scalar() || !Way.OURS.contains(contender.way());
        for (int call = 0; call < (isOneLoop ? CALLS_FOR_A_LOOP : CALLS_FOR_CALLERS); call++) {
          work.run();
        }
        works.add(work);
      }
    }
    current = works.get(iteration++ % contenders.size());
  }

  @Benchmark
  public void evaluate() throws Throwable {
    current.run();
  }

  private Work work(Contender contender, int curve, Newton newton)
      throws ReflectiveOperationException {
    return switch (contender.way()) {
      case NEWTON -> () -> loop(newton, in, out);
      case LINEAR_TABLE -> {
        LinearTable table = LinearTable.of(newton);
        yield () -> loop(table, narrowIn, narrowOut);
      }
      case DOUBLES -> ours(contender, curve, in, out);
      case FLOATS, FLOATS_MICRO -> ours(contender, curve, narrowIn, narrowOut);
    };
  }

  private static Work ours(Contender contender, int curve, Object inputs, Object results)
      throws ReflectiveOperationException {
    Ours group = contender.way().group;
    String name =
        contender.scalar() ? WideSet.scalarClass(group, curve) : WideSet.arrayClass(group, curve);
    MethodHandle evaluate =
        MethodHandles.publicLookup()
            .findStatic(
                WideSet.loader(contender.release()).loadClass(name),
                "evaluate",
                methodType(void.class, inputs.getClass(), results.getClass()))
            .asType(methodType(void.class, Object.class, Object.class));
    return () -> {
      evaluate.invokeExact(inputs, results);
    };
  }

  private static void loop(Newton newton, double[] xs, double[] ys) {
    for (int i = 0; i < xs.length; i++) {
      ys[i] = newton.applyAsDouble(xs[i]);
    }
  }

  private static void loop(LinearTable table, float[] xs, float[] ys) {
    for (int i = 0; i < xs.length; i++) {
      ys[i] = table.at(xs[i]);
    }
  }
}
