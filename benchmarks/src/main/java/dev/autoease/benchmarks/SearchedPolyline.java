package dev.autoease.benchmarks;

import java.util.List;

/**
 * Our own baseline, after the way Android's PathInterpolator works: a binary search, then a line.
 */
@SuppressWarnings(
    "ArrayRecordComponent") // As a record's fields, the arrays are constants to the JIT.
record SearchedPolyline(float[] xs, float[] ys) {
  static SearchedPolyline of(List<double[]> points) {
    return new SearchedPolyline(
        Inputs.narrow(points.stream().mapToDouble(point -> point[0]).toArray()),
        Inputs.narrow(points.stream().mapToDouble(point -> point[1]).toArray()));
  }

  float at(float x) {
    if (x <= 0) {
      return 0;
    }
    if (x >= 1) {
      return 1;
    }
    int low = 0;
    int high = xs.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (x < xs[middle]) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return ys[low] + (x - xs[low]) / (xs[high] - xs[low]) * (ys[high] - ys[low]);
  }
}
