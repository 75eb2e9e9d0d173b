package dev.autoease.processor.write.java;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.management.ThreadMXBean;
import dev.autoease.processor.testing.Batch;
import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Build;
import dev.autoease.processor.testing.Compiler;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.Loaded;
import dev.autoease.processor.testing.OneJdkIsEnough;
import dev.autoease.processor.testing.Promises;
import dev.autoease.processor.testing.Tools;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code Extra.BULK}. */
final class BulkTest {
  private static final Loaded EASE =
      Batch.of(List.of(Curves.EASE), "with = Extra.BULK").load(Curves.EASE);

  private static final Loaded SHORT_KERNEL =
      Batch.of(List.of(new Bezier(0.42, 0, 0.58, 1)), "with = Extra.BULK, tolerance = 1e-6")
          .load(new Bezier(0.42, 0, 0.58, 1));

  private static final Map<String, Batch> CROWDED = new ConcurrentHashMap<>();

  private static Batch crowded(String members) {
    return CROWDED.computeIfAbsent(
        members, key -> Batch.of(Curves.crowded(9, 32), "with = Extra.BULK, " + key));
  }

  private static double[] inputs(Bezier curve, int length) {
    List<Double> xs =
        new ArrayList<>(
            List.of(
                0.0,
                -0.0,
                1.0,
                -3.0,
                2.0,
                Double.NaN,
                Double.POSITIVE_INFINITY,
                Double.NEGATIVE_INFINITY));
    xs.addAll(curve.inputs(length));
    return IntStream.range(0, length).mapToDouble(i -> xs.get(i % xs.size())).toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tolerance = 1e-14",
        "tolerance = 1e-4, outside = Outside.EXTRAPOLATE",
        "tolerance = 1e-6",
        "tolerance = 1e-3",
        "strategy = Strategy.TABLE"
      })
  @OneJdkIsEnough
  void resultsAreTheScalarMethodsBitForBit(String members) {
    crowded(members)
        .forEach(
            (curve, generated) -> {
              for (int length : new int[] {0, 9, 16, 700, 1025}) {
                double[] in = inputs(curve, length);
                double[] out = new double[length];
                float[] narrow = new float[length];
                float[] expected = new float[length];
                for (int i = 0; i < length; i++) {
                  narrow[i] = (float) in[i];
                  expected[i] = generated.evaluateFloat(narrow[i]);
                }
                generated.call("evaluate", in, out);
                float[] apart = new float[length];
                generated.call("evaluate", narrow, apart);
                generated.call("evaluate", narrow, narrow);
                assertWithMessage("%s", curve).that(apart).isEqualTo(expected);
                assertWithMessage("%s", curve)
                    .that(out)
                    .isEqualTo(Arrays.stream(in).map(generated::evaluate).toArray());
                assertWithMessage("%s", curve).that(narrow).isEqualTo(expected);
              }
            });
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 1200", "0, 3, 1200", "3, 0, 1200", "1, 2, 5", "2, 1, 5", "1300, 1300, 0"})
  void rangesOfOneArrayMayOverlap(int from, int to, int length) {
    double[] inputs = inputs(Curves.EASE, 1300);
    // One runs in scratch space, and the other in the array itself.
    for (Loaded generated : List.of(EASE, SHORT_KERNEL)) {
      double[] array = inputs.clone();
      double[] expected = inputs.clone();
      float[] narrow = new float[inputs.length];
      IntStream.range(0, inputs.length).forEach(i -> narrow[i] = (float) inputs[i]);
      float[] narrowExpected = narrow.clone();
      for (int i = 0; i < length; i++) {
        expected[to + i] = generated.evaluate(array[from + i]);
        narrowExpected[to + i] = generated.evaluateFloat(narrow[from + i]);
      }
      generated.call("evaluate", array, from, array, to, length);
      generated.call("evaluate", narrow, from, narrow, to, length);
      assertThat(array).isEqualTo(expected);
      assertThat(narrow).isEqualTo(narrowExpected);
    }
  }

  @Test
  void aShortKernelNeedsNoScratchSpaceAndNoTermThatCannotMatter() {
    assertThat(Arrays.stream(SHORT_KERNEL.type().getDeclaredClasses()).map(Class::getSimpleName))
        .containsExactly("Vm");
    Bezier standard = new Bezier(0.4, 0, 0.2, 1);
    String source =
        Batch.of(List.of(standard), "with = Extra.BULK, tolerance = 1e-6")
            .unwrappedSource(standard);
    assertThat(source).doesNotContain("FloatScratch");
    assertThat(source).doesNotContainMatch("e-1\\df");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CLAMP", "EXTRAPOLATE"})
  void aStraightLineKeepsTheScalarMethodsBits(String outside) {
    Bezier line = new Bezier(0.25, 0.25, 0.75, 0.75);
    Batch batch = Batch.of(List.of(line), "with = Extra.BULK, outside = Outside." + outside);
    double[] in = inputs(line, 100);
    double[] out = new double[in.length];
    batch.load(line).call("evaluate", in, out);
    assertThat(out).isEqualTo(Arrays.stream(in).map(batch.load(line)::evaluate).toArray());
    assertThat(batch.unwrappedSource(line).contains("void clamp("))
        .isEqualTo(outside.equals("CLAMP"));
  }

  @Test
  void arraysLeaveTheInversesKernelAlone() {
    List<Bezier> curves =
        List.of(
            Curves.EASE,
            Curves.EASE_OUT,
            new Bezier(0.3, 0.2, 0.6, 0.9),
            new Bezier(0.1, 0.4, 0.5, 0.8));
    Batch alone = Batch.of(curves, "with = Extra.INVERSE, tolerance = 1e-6");
    Batch withArrays = Batch.of(curves, "with = {Extra.INVERSE, Extra.BULK}, tolerance = 1e-6");
    for (Bezier curve : curves) {
      String source = alone.unwrappedSource(curve);
      assertThat(withArrays.unwrappedSource(curve))
          .contains(
              source.substring(
                  source.indexOf("double inverse("), source.indexOf("float inverse(")));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-14", "1e-6", "1e-3"})
  @OneJdkIsEnough
  void theInputsAroundEachLimitGetTheScalarMethodsBits(String tolerance) {
    Batch batch = crowded("tolerance = " + tolerance);
    batch.forEach(
        (curve, generated) -> {
          double[] in =
              Pattern.compile("if \\((?:x|progress) [<>]=? ([^)]+)")
                  .matcher(batch.unwrappedSource(curve))
                  .results()
                  .mapToDouble(limit -> Double.parseDouble(limit.group(1)))
                  .flatMap(
                      limit ->
                          IntStream.rangeClosed(-3, 3)
                              .boxed()
                              .flatMapToDouble(
                                  i ->
                                      DoubleStream.of(
                                          limit + i * Math.ulp(limit),
                                          (float) limit + i * Math.ulp((float) limit))))
                  .toArray();
          assertThat(in.length).isAtLeast(16);
          Promises.checkArraysAt(generated, in);
        });
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 0, 1",
    "0, -1, 1",
    "0, 0, -1",
    "1, 0, 100",
    "0, 1, 100",
    "101, 0, 0",
    "5, 5, 2147483647",
    "2147483647, 0, 2"
  })
  void aBadRangeThrowsBeforeAnythingIsWritten(int from, int to, int length) {
    double[] in = new double[100];
    Arrays.fill(in, 0.5);
    double[] out = new double[100];
    float[] narrowIn = new float[100];
    Arrays.fill(narrowIn, 0.5f);
    float[] narrowOut = new float[100];
    assertThrows(
        IndexOutOfBoundsException.class, () -> EASE.call("evaluate", in, from, out, to, length));
    assertThrows(
        IndexOutOfBoundsException.class,
        () -> EASE.call("evaluate", narrowIn, from, narrowOut, to, length));
    assertThat(out).isEqualTo(new double[100]);
    assertThat(narrowOut).isEqualTo(new float[100]);
  }

  @Test
  void scratchSpaceFollowsTheLengthOfTheCalls() throws Exception {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Method evaluate = EASE.type().getMethod("evaluate", double[].class, double[].class);
    evaluate.setAccessible(true);
    List<Long> bytes = new ArrayList<>();
    Callable<Object> calls =
        () -> {
          bytes.clear();
          for (int length : new int[] {16, 16, 3000, 3000}) {
            double[] in = inputs(Curves.EASE, length);
            double[] out = new double[length];
            long before = threads.getCurrentThreadAllocatedBytes();
            evaluate.invoke(null, in, out);
            bytes.add(threads.getCurrentThreadAllocatedBytes() - before);
          }
          return bytes;
        };
    // The first thread pays for loading and linking.
    for (int i = 0; i < 2; i++) {
      FutureTask<Object> task = new FutureTask<>(calls);
      new Thread(task).start();
      task.get();
    }
    assertThat(bytes.get(0)).isLessThan(1000);
    assertThat(bytes.get(1)).isLessThan(100);
    assertThat(bytes.get(2)).isGreaterThan(8000);
    assertThat(bytes.get(3)).isLessThan(100);
  }

  @ParameterizedTest
  @CsvSource({"Dalvik, false", "OpenJDK 64-Bit Server VM, true", "withheld, false"})
  void onAndroidArraysTakeThePlainLoop(String vm, boolean usesScratch) throws Exception {
    Build build =
        Compiler.JAVAC.motion(
            """
            @Easing(css = "ease", with = Extra.BULK) static final Motion_A A = null;
            public static void main(String[] vm) {
              java.util.Properties properties = new java.util.Properties() {
                @Override public String getProperty(String key) {
                  if (!key.equals("java.vm.name")) return super.getProperty(key);
                  if (vm[0].equals("withheld")) throw new SecurityException(key);
                  return vm[0];
                }
              };
              properties.putAll(System.getProperties());
              System.setProperties(properties);
              double[] in = new java.util.Random(1).doubles(100).toArray();
              double[] out = new double[100];
              Motion_A.evaluate(in, out);
              Motion_A.evaluate(new float[100], new float[100]);
              double[] scalar = java.util.Arrays.stream(in).map(Motion_A::evaluate).toArray();
              System.out.println("same bits: " + java.util.Arrays.equals(out, scalar));
            }
            """);
    build.assertSucceeded();
    String classes = build.classFile("p.Motion").getParent().getParent().toString();
    String output =
        Tools.jdkTool(
            Tools.THIS_JDK, "java", List.of("-verbose:class", "-cp", classes, "p.Motion", vm));
    assertThat(output).contains("same bits: true");
    assertThat(output.contains("Motion_A$Scratch")).isEqualTo(usesScratch);
  }

  @Test
  void threadsDoNotShareScratchSpace() throws InterruptedException {
    boolean[] agreed = new boolean[4];
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < agreed.length; i++) {
      int index = i;
      double[] in = new Random(i).doubles(3000).toArray();
      double[] expected = Arrays.stream(in).map(EASE::evaluate).toArray();
      threads.add(
          new Thread(
              () -> {
                double[] out = new double[in.length];
                agreed[index] =
                    IntStream.range(0, 3000)
                        .allMatch(
                            round -> {
                              EASE.call("evaluate", in, out);
                              return Arrays.equals(out, expected);
                            });
              }));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertThat(agreed).asList().doesNotContain(false);
  }
}
