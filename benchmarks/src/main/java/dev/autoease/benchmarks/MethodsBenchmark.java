package dev.autoease.benchmarks;

import static java.lang.invoke.MethodType.methodType;

import dev.autoease.benchmarks.WideBenchmark.Work;
import java.io.IOException;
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
 * One scalar method of many curves, in a plain loop. Newton's method and then each release take
 * {@link Turns}.
 */
@State(Scope.Thread)
public class MethodsBenchmark {
  static final int TURNS = 7;

  private static final int CALLS_TO_WARM_UP = 1000;

  /** The curve's class, and a loop over one of its methods for each overload. */
  private static final String LOOPS =
      """
      @dev.autoease.Easing(value = {%2$s}, name = "Eased%1$d", with = {%3$s}) static final Eased%1$d C%1$d = null;
      public static void loop%1$d(double[] in, double[] out) {
        for (int i = 0; i < in.length; i++) out[i] = Eased%1$d.%4$s(in[i]);
      }
      public static void loop%1$d(float[] in, float[] out) {
        for (int i = 0; i < in.length; i++) out[i] = Eased%1$d.%4$s(in[i]);
      }
      """;

  /** A method of a generated class. */
  public enum Call {
    EVALUATE("evaluate", ""),
    SLOPE("slope", "Extra.SLOPE"),
    INVERSE("inverse", "Extra.INVERSE");

    final String method;
    private final String extra;

    Call(String method, String extra) {
      this.method = method;
      this.extra = extra;
    }

    /** Returns those of a file's curves that have the method. */
    List<WideSet.Cubic> curves(Path file) throws IOException {
      return WideSet.read(file).curves().stream()
          .filter(curve -> this != INVERSE || curve.rises())
          .toList();
    }

    void generate(List<WideSet.Cubic> curves, Release release)
        throws IOException, ReflectiveOperationException {
      StringBuilder source = new StringBuilder();
      for (int i = 0; i < curves.size(); i++) {
        source.append(LOOPS.formatted(i, curves.get(i).numbers(), extra, method));
      }
      Ours.compile(release, source.toString(), folder(release));
    }

    /** Returns a curve's loop, which takes two arrays of that type. */
    MethodHandle loop(Release release, int curve, Class<?> array)
        throws ReflectiveOperationException {
      return MethodHandles.publicLookup()
          .findStatic(
              Ours.loaderOf(folder(release)).loadClass("Curves"),
              "loop" + curve,
              methodType(void.class, array, array));
    }

    /** Does what a {@link #loop} of doubles does, by Newton's method. */
    void byNewton(Newton curve, double[] in, double[] out) {
      Newton newton = this == INVERSE ? curve.inverse() : curve;
      for (int i = 0; i < in.length; i++) {
        out[i] = this == SLOPE ? newton.slope(in[i]) : newton.applyAsDouble(in[i]);
      }
    }

    private Path folder(Release release) {
      return Path.of("target", "curves", release.name(), name());
    }
  }

  @Param("")
  public String file = "";

  @Param("EVALUATE")
  public Call call = Call.EVALUATE;

  private final double[] wide = Inputs.random(WideBenchmark.LENGTH);
  private final float[] narrow = Inputs.narrow(wide);
  private final List<Work> works = new ArrayList<>();
  private Work current = () -> {};
  private int iteration;

  /** Newton's method comes first, and then the double and the float overload of each release. */
  static int contenders() {
    return 1 + 2 * Release.given().size();
  }

  @Setup(Level.Iteration)
  public void takeTurn() throws Throwable {
    if (iteration % (TURNS * contenders()) == 0) {
      int curve = iteration / (TURNS * contenders());
      Newton newton = call.curves(Path.of(file)).get(curve).newton();
      double[] out = wide.clone();
      works.clear();
      works.add(() -> call.byNewton(newton, wide, out));
      for (Release release : Release.given()) {
        works.add(ours(release, curve, wide, out));
        works.add(ours(release, curve, narrow, narrow.clone()));
      }
      for (Work work : works) {
        for (int i = 0; i < CALLS_TO_WARM_UP; i++) {
          work.run();
        }
      }
    }
    current = works.get(iteration++ % works.size());
  }

  private Work ours(Release release, int curve, Object in, Object out)
      throws ReflectiveOperationException {
    MethodHandle loop = call.loop(release, curve, in.getClass()).bindTo(in).bindTo(out);
    return () -> {
      loop.invokeExact();
    };
  }

  @Benchmark
  public void evaluate() throws Throwable {
    current.run();
  }
}
