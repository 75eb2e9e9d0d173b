package dev.autoease.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Many curves, from a file with a header row and then x1, y1, x2 and y2 in its first four columns.
 */
record WideSet(List<Cubic> curves) {
  /** A cubic's control points. */
  record Cubic(double x1, double y1, double x2, double y2) {
    Newton newton() {
      return new Newton(Polynomial.bezier(x1, x2), Polynomial.bezier(y1, y2));
    }

    /** Whether y never falls, by the Bernstein coefficients of its derivative. */
    boolean rises() {
      return y1 >= 0 && y2 <= 1 && y1 - y2 <= Math.sqrt(y1 * (1 - y2));
    }

    String numbers() {
      return x1 + ", " + y1 + ", " + x2 + ", " + y2;
    }
  }

  /** Loops over one curve's scalar methods, which the JIT can inline there as in a user's loop. */
  private static final String SCALAR_LOOPS =
      """
      public static class %1$s {
        public static void evaluate(double[] in, double[] out) {
          for (int i = 0; i < in.length; i++) out[i] = %2$s.evaluate(in[i]);
        }
        public static void evaluate(float[] in, float[] out) {
          for (int i = 0; i < in.length; i++) out[i] = %2$s.evaluate(in[i]);
        }
      }
      """;

  static WideSet read(Path file) throws IOException {
    return new WideSet(
        Files.readAllLines(file).stream()
            .skip(1)
            .filter(line -> !line.isBlank())
            .map(line -> Stream.of(line.split("\t", -1)).limit(4).map(Double::valueOf).toList())
            .map(row -> new Cubic(row.get(0), row.get(1), row.get(2), row.get(3)))
            .toList());
  }

  void generate(Release release) throws IOException, ReflectiveOperationException {
    StringBuilder source = new StringBuilder();
    for (int curve = 0; curve < curves.size(); curve++) {
      for (Ours way : List.of(Ours.BULK, Ours.BULK_MICRO)) {
        String name = arrayClass(way, curve);
        source.append(way.declaration(name, curves.get(curve).numbers()));
        source.append(SCALAR_LOOPS.formatted("Scalar" + name, name));
      }
    }
    Ours.compile(release, source.toString(), folder(release));
  }

  /** Returns the geometric mean of a figure over the curves, for a table. */
  String mean(IntToDoubleFunction figure) {
    return Markdown.number(
        Scores.geometricMean(IntStream.range(0, curves.size()).mapToDouble(figure)));
  }

  /** Returns the least of a figure, and its curve. */
  String least(IntToDoubleFunction figure) {
    int curve =
        IntStream.range(0, curves.size())
            .boxed()
            .min(Comparator.comparingDouble(figure::applyAsDouble))
            .orElseThrow();
    return Markdown.number(figure.applyAsDouble(curve))
        + " at ("
        + curves.get(curve).numbers()
        + ")";
  }

  static String arrayClass(Ours way, int curve) {
    return way.name() + curve;
  }

  static String scalarClass(Ours way, int curve) {
    return "Curves$Scalar" + arrayClass(way, curve);
  }

  static ClassLoader loader(Release release) {
    return Ours.loaderOf(folder(release));
  }

  private static Path folder(Release release) {
    return Path.of("target", "curves", release.name(), "WIDE");
  }
}
