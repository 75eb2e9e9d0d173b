package dev.autoease.processor.read.syntax;

import static java.util.stream.Collectors.joining;

import dev.autoease.processor.text.Decimals;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One move, line or curve of a path, with absolute points, each rounded once.
 *
 * @param name how an error speaks of it
 * @param reflects whether its first control point is the mirror image of the one before, as with S
 *     and T
 */
record Segment(String name, boolean draws, boolean reflects, List<Double> xs, List<Double> ys) {
  double endX() {
    return xs.get(xs.size() - 1);
  }

  double endY() {
    return ys.get(ys.size() - 1);
  }

  boolean isUpright() {
    return xs.stream().distinct().count() == 1;
  }

  boolean isPoint() {
    return isUpright() && ys.stream().distinct().count() == 1;
  }

  Segment endingAtOne() {
    return new Segment(name, draws, reflects, withLastOne(xs), withLastOne(ys));
  }

  private static List<Double> withLastOne(List<Double> values) {
    return Stream.concat(values.stream().limit(values.size() - 1), Stream.of(1.0)).toList();
  }

  /** Returns it as path data. A jump is spelt as a line. */
  String data() {
    return "LQC".charAt(xs.size() - 2)
        + " "
        + IntStream.range(1, xs.size())
            .mapToObj(i -> Decimals.shortest(xs.get(i)) + "," + Decimals.shortest(ys.get(i)))
            .collect(joining(" "));
  }
}
