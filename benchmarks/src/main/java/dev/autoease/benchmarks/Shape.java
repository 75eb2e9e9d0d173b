package dev.autoease.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The curves of many pieces that are measured. */
public enum Shape {
  EMPHASIZED("emphasized", "M 0,0 C 0.05,0 0.133333,0.06 0.166666,0.4 C 0.208333,0.82 0.25,1 1,1"),
  SPRING("linear() of 100 uneven stops", spring());

  private static final int STOPS = 100;

  final String label;
  final String css;

  Shape(String label, String css) {
    this.label = label;
    this.css = css;
  }

  private static String spring() {
    return new Random(1)
        .doubles(STOPS - 2)
        .sorted()
        .mapToObj(
            x ->
                String.format(
                    Locale.ROOT, "%.4f %.3f%%", 1 - Math.exp(-5 * x) * Math.cos(14 * x), 100 * x))
        .collect(joining(", ", "linear(0 0%, ", ", 1 100%)"));
  }

  /** Returns the polyline that Android would make of it. */
  SearchedPolyline polyline() {
    double[] numbers =
        Pattern.compile("-?[0-9.]+")
            .matcher(css)
            .results()
            .mapToDouble(number -> Double.parseDouble(number.group()))
            .toArray();
    List<double[]> points = new ArrayList<>();
    if (this == SPRING) {
      for (int i = 0; i < numbers.length; i += 2) {
        points.add(new double[] {numbers[i + 1] / 100, numbers[i]});
      }
    } else {
      points.add(new double[] {0, 0});
      for (int i = 0; i + 8 <= numbers.length; i += 6) {
        flatten(Arrays.copyOfRange(numbers, i, i + 8), 0, 1, points);
      }
    }
    return SearchedPolyline.of(points);
  }

  /**
   * Halves a stretch of a cubic until it is within 0.002 of its chord, the precision that Android
   * asks for.
   */
  private static void flatten(double[] cubic, double from, double to, List<double[]> points) {
    double[] start = at(cubic, from);
    double[] middle = at(cubic, (from + to) / 2);
    double[] end = at(cubic, to);
    if (Math.hypot(middle[0] - (start[0] + end[0]) / 2, middle[1] - (start[1] + end[1]) / 2)
        < 0.002) {
      points.add(end);
    } else {
      flatten(cubic, from, (from + to) / 2, points);
      flatten(cubic, (from + to) / 2, to, points);
    }
  }

  private static double[] at(double[] p, double t) {
    double s = 1 - t;
    return IntStream.range(0, 2)
        .mapToDouble(
            i -> s * s * (s * p[i] + 3 * t * p[i + 2]) + t * t * (3 * s * p[i + 4] + t * p[i + 6]))
        .toArray();
  }
}
