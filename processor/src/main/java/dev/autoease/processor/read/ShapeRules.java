package dev.autoease.processor.read;

import static dev.autoease.processor.text.Decimals.rounded;
import static java.util.stream.Collectors.joining;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.curve.Limits;
import dev.autoease.processor.curve.Turn;
import dev.autoease.processor.curve.request.Extra;
import dev.autoease.processor.read.declaration.Members;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.text.Decimals;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Holds a curve to the shapes that its annotation asks for. */
record ShapeRules(Curve curve, Members members, List<Problem> problems) {
  private static final int MOST_PLACES = 3;

  private enum Shape {
    MONOTONIC,
    NO_OVERSHOOT,
    FINITE_SLOPE
  }

  void check() {
    Extent extent = Extent.of(curve);
    boolean oneCubic = curve.notation() == Curve.Notation.CUBIC_BEZIER;
    String flatten = oneCubic ? "Move y1 and y2 towards [0, 1]" : "Move the points there";
    String widen =
        oneCubic ? "Move x1 and x2 off 0 and 1" : "Give each jump or upright tangent some width";
    List<String> falls = extent.isMonotonic() ? List.of() : falls(extent);
    require(Shape.MONOTONIC, Message.NOT_MONOTONIC, () -> falls, flatten);
    require(Shape.NO_OVERSHOOT, Message.OVERSHOOTS, () -> overshoots(extent), flatten);
    require(Shape.FINITE_SLOPE, Message.VERTICAL, this::verticals, widen);
    int inverse = members.constants("with", Extra.class).indexOf(Extra.INVERSE);
    if (inverse >= 0 && !falls.isEmpty()) {
      problems.add(Problem.of(Message.NO_INVERSE, firstFew(falls), flatten).at("with", inverse));
    } else if (inverse >= 0) {
      level().ifPresent(at -> problems.add(Problem.of(Message.LEVEL, at).at("with", inverse)));
    }
  }

  /** Reports the places at which the curve breaks a shape, if that is required. */
  private void require(Shape shape, Message message, Supplier<List<String>> places, String fix) {
    int index = members.constants("require", Shape.class).indexOf(shape);
    List<String> found = index < 0 ? List.of() : places.get();
    if (!found.isEmpty()) {
      problems.add(Problem.of(message, firstFew(found), fix).at("require", index));
    }
  }

  private List<String> verticals() {
    return curve.verticals().stream().map(x -> "x = " + Decimals.shortest(x)).toList();
  }

  /** Returns where many x have one y. */
  private Optional<String> level() {
    if (curve.staircase().isPresent()) {
      return Optional.of("on every step");
    }
    return curve.pieces().stream()
        .filter(piece -> piece.endY() - piece.startY() < Limits.NARROWEST)
        .findFirst()
        .map(piece -> "from x = " + rounded(piece.startX(), 3) + " to " + rounded(piece.endX(), 3));
  }

  private List<String> falls(Extent extent) {
    return extent.turns().isEmpty()
        ? List.of("falls from " + rounded(curve.atStart(), 4) + " to " + rounded(curve.atEnd(), 4))
        : extent.turns().stream().map(ShapeRules::describe).toList();
  }

  private List<String> overshoots(Extent extent) {
    return Stream.of(
            outside("starts", curve.atStart()),
            extent.turns().stream().filter(Turn::escapes).map(ShapeRules::describe),
            outside("ends", curve.atEnd()))
        .flatMap(each -> each)
        .toList();
  }

  private static Stream<String> outside(String verb, double y) {
    return y < 0 || y > 1 ? Stream.of(verb + " at " + Decimals.shortest(y)) : Stream.empty();
  }

  private static String firstFew(List<String> places) {
    return places.stream().limit(MOST_PLACES).collect(joining(" and "))
        + (places.size() > MOST_PLACES ? " and " + (places.size() - MOST_PLACES) + " more" : "");
  }

  private static String describe(Turn turn) {
    String y = rounded(turn.y(), Math.abs(turn.y()) < 1 ? 3 : 4);
    if (turn.escapes() && y.equals("1")) {
      y = "1 + " + rounded(turn.excess(), 2);
    }
    return (turn.peak() ? "peaks at " : "dips to ") + y + " at x = " + rounded(turn.x(), 3);
  }
}
