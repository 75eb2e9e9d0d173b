package dev.autoease.processor.rules;

import static java.util.stream.Collectors.joining;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.curve.Tangents;
import dev.autoease.processor.declaration.Members;
import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Problem;
import dev.autoease.processor.model.Extra;
import dev.autoease.processor.text.Decimals;
import java.util.List;

/** Holds a curve to the shapes that its annotation asks for. */
final class ShapeRules {
  private enum Shape {
    MONOTONIC,
    NO_OVERSHOOT,
    FINITE_SLOPE
  }

  private ShapeRules() {}

  static void check(Curve curve, Members members, List<Problem> problems) {
    List<Shape> shapes = members.constants("require", Shape.class);
    int monotonic = shapes.indexOf(Shape.MONOTONIC);
    int noOvershoot = shapes.indexOf(Shape.NO_OVERSHOOT);
    int finiteSlope = shapes.indexOf(Shape.FINITE_SLOPE);
    int inverse = members.constants("with", Extra.class).indexOf(Extra.INVERSE);
    Extent extent = Extent.of(curve);
    if (monotonic >= 0 && !extent.isMonotonic()) {
      problems.add(
          Problem.of(Message.NOT_MONOTONIC, describe(extent.turns())).at("require", monotonic));
    }
    if (noOvershoot >= 0 && !extent.overshoots().isEmpty()) {
      problems.add(
          Problem.of(Message.OVERSHOOTS, describe(extent.overshoots())).at("require", noOvershoot));
    }
    List<Double> verticals = finiteSlope >= 0 ? Tangents.of(curve.piece()).verticals() : List.of();
    if (!verticals.isEmpty()) {
      String places =
          verticals.stream().map(x -> "x = " + Decimals.shortest(x)).collect(joining(" and "));
      problems.add(Problem.of(Message.VERTICAL, places).at("require", finiteSlope));
    }
    if (inverse >= 0 && !extent.isMonotonic()) {
      problems.add(Problem.of(Message.NO_INVERSE, describe(extent.turns())).at("with", inverse));
    }
  }

  private static String describe(List<Extent.Turn> turns) {
    return turns.stream().map(ShapeRules::describe).collect(joining(" and "));
  }

  private static String describe(Extent.Turn turn) {
    String y = Decimals.rounded(turn.y(), Math.abs(turn.y()) < 1 ? 3 : 4);
    if (turn.escapes() && y.equals("1")) {
      y = "1 + " + Decimals.rounded(turn.excess(), 2);
    }
    String where = " at x = " + Decimals.rounded(turn.x(), 3);
    return (turn.peak() ? "peaks at " : "dips to ") + y + where;
  }
}
