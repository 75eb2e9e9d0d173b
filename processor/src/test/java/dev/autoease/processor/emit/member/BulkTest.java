package dev.autoease.processor.emit.member;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.autoease.processor.testing.Batch;
import dev.autoease.processor.testing.Bezier;
import dev.autoease.processor.testing.Curves;
import dev.autoease.processor.testing.Loaded;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code Extra.BULK}. */
final class BulkTest {
  private static final Loaded EASE =
      Batch.of(List.of(Curves.EASE), "with = Extra.BULK").load(Curves.EASE);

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
        "strategy = Strategy.TABLE"
      })
  void resultsAreTheScalarMethodsBitForBit(String members) {
    Batch.of(Curves.crowded(9, 32), "with = Extra.BULK, " + members)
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
    double[] array = inputs(Curves.EASE, 1300);
    double[] expected = array.clone();
    for (int i = 0; i < length; i++) {
      expected[to + i] = EASE.evaluate(array[from + i]);
    }
    EASE.call("evaluate", array, from, array, to, length);
    assertThat(array).isEqualTo(expected);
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
