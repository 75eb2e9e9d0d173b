package dev.autoease.processor.read.syntax;

import static java.util.stream.Collectors.joining;

import dev.autoease.processor.curve.Chord;
import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Extension;
import dev.autoease.processor.curve.Limits;
import dev.autoease.processor.curve.Line;
import dev.autoease.processor.curve.Piece;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Rejected;
import dev.autoease.processor.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The points of a {@code linear()}, in order of x. The first and the last need not be at 0 and 1.
 */
record Polyline(List<Double> xs, List<Double> ys) {
  /**
   * A line for the inputs from {@code from} up to {@code until}, and the stop that it is measured
   * from.
   */
  private record Stretch(double from, double until, double x, double y, Chord chord) {
    double at(double input) throws Rejected {
      return Numbers.within(chord.y(input), "the line beyond the stops");
    }
  }

  Curve curve() throws Rejected {
    List<Piece> pieces = new ArrayList<>();
    List<Extension> before = new ArrayList<>();
    List<Extension> after = new ArrayList<>();
    double atEnd = 0;
    for (Stretch stretch : stretches()) {

      double from = Math.max(0, stretch.from());
      double to = Math.min(1, stretch.until());
      if (from < to) {
        requireWidth(from, to);
        pieces.add(new Line(from, stretch.at(from), to, stretch.at(to), stretch.chord()));
      }
      if (stretch.from() <= 1 && stretch.until() > 1) {
        atEnd = stretch.at(1);
      }
      Extension extension =
          new Extension(stretch.until(), stretch.x(), stretch.y(), stretch.chord().slope());
      if (stretch.from() < 0) {
        before.add(extension);
      }
      if (stretch.until() > 1) {
        after.add(extension);
      }
    }
    return new Curve(
        pieces, pieces.get(0).startY(), atEnd, before, after, Curve.Notation.LINEAR, css());
  }

  private List<Stretch> stretches() throws Rejected {
    int last = xs.size() - 1;
    List<Stretch> stretches = new ArrayList<>();
    // Beyond two points that share an input, the later one's output holds.
    int first = isJump(0) ? 1 : 0;
    stretches.add(
        new Stretch(Double.NEGATIVE_INFINITY, xs.get(0), xs.get(first), ys.get(first), chord(0)));
    for (int i = 0; i < last; i++) {
      if (!isJump(i)) {
        requireWidth(xs.get(i), xs.get(i + 1));
        stretches.add(new Stretch(xs.get(i), xs.get(i + 1), xs.get(i), ys.get(i), chord(i)));
      }
    }
    stretches.add(
        new Stretch(
            xs.get(last), Double.POSITIVE_INFINITY, xs.get(last), ys.get(last), chord(last - 1)));
    return stretches;
  }

  private boolean isJump(int point) {
    return xs.get(point).equals(xs.get(point + 1));
  }

  private Chord chord(int point) {
    return isJump(point)
        ? Chord.level(ys.get(point + 1))
        : new Chord(xs.get(point), ys.get(point), xs.get(point + 1), ys.get(point + 1));
  }

  private static void requireWidth(double from, double to) throws Rejected {
    if (to - from < Limits.NARROWEST) {
      throw new Rejected(Message.TOO_NARROW, "The line from x = " + Decimals.shortest(from));
    }
  }

  String css() {
    return IntStream.range(0, xs.size())
        .mapToObj(i -> Decimals.shortest(ys.get(i)) + " " + Decimals.percentage(xs.get(i)))
        .collect(joining(", ", "linear(", ")"));
  }
}
