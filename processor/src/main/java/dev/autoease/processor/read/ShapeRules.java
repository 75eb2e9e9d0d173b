package dev.autoease.processor.read;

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
    List<Shape> shapes = members.constants("require", Shape.class);
    int monotonic = shapes.indexOf(Shape.MONOTONIC);
    int noOvershoot = shapes.indexOf(Shape.NO_OVERSHOOT);
    int finiteSlope = shapes.indexOf(Shape.FINITE_SLOPE);
    int inverse = members.constants("with", Extra.class).indexOf(Extra.INVERSE);
    Extent extent = Extent.of(curve);
    boolean oneCubic = curve.notation() == Curve.Notation.CUBIC_BEZIER;
    String flatten = oneCubic ? "Move y1 and y2 towards [0, 1]" : "Move the points there";
    if (monotonic >= 0 && !extent.isMonotonic()) {
      problems.add(
          Problem.of(Message.NOT_MONOTONIC, falls(extent), flatten).at("require", monotonic));
    }
    List<String> overshoots = overshoots(extent);
    if (noOvershoot >= 0 && !overshoots.isEmpty()) {
      problems.add(
          Problem.of(Message.OVERSHOOTS, firstFew(overshoots), flatten).at("require", noOvershoot));
    }
    List<Double> verticals = finiteSlope >= 0 ? curve.verticals() : List.of();
    if (!verticals.isEmpty()) {
      problems.add(
          Problem.of(
                  Message.VERTICAL,
                  firstFew(verticals.stream().map(x -> "x = " + Decimals.shortest(x)).toList()),
                  oneCubic
                      ? "Move x1 and x2 off 0 and 1"
                      : "Give each jump or upright tangent some width")
              .at("require", finiteSlope));
    }
    if (inverse >= 0) {
      (extent.isMonotonic()
              ? level()
              : Optional.of(Problem.of(Message.NO_INVERSE, falls(extent), flatten)))
          .ifPresent(problem -> problems.add(problem.at("with", inverse)));
    }
  }

  /** Returns the problem with a stretch on which many x have one y. */
  private Optional<Problem> level() {
    if (curve.staircase().isPresent()) {
      return Optional.of(Problem.of(Message.LEVEL, "on every step"));
    }
    return curve.pieces().stream()
        .filter(piece -> piece.endY() - piece.startY() < Limits.NARROWEST)
        .findFirst()
        .map(
            piece ->
                Problem.of(
                    Message.LEVEL,
                    "from x = "
                        + Decimals.rounded(piece.startX(), 3)
                        + " to "
                        + Decimals.rounded(piece.endX(), 3)));
  }

  private String falls(Extent extent) {
    return extent.turns().isEmpty()
        ? "falls from "
            + Decimals.rounded(curve.atStart(), 4)
            + " to "
            + Decimals.rounded(curve.atEnd(), 4)
        : firstFew(extent.turns().stream().map(ShapeRules::describe).toList());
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
    String y = Decimals.rounded(turn.y(), Math.abs(turn.y()) < 1 ? 3 : 4);
    if (turn.escapes() && y.equals("1")) {
      y = "1 + " + Decimals.rounded(turn.excess(), 2);
    }
    return (turn.peak() ? "peaks at " : "dips to ")
        + y
        + " at x = "
        + Decimals.rounded(turn.x(), 3);
  }
}
