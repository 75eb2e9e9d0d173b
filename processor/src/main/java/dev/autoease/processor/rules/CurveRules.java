package dev.autoease.processor.rules;

import static dev.autoease.processor.text.Decimals.shortest;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Limits;
import dev.autoease.processor.declaration.Constant;
import dev.autoease.processor.declaration.Members;
import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Problem;
import dev.autoease.processor.message.Rejected;
import dev.autoease.processor.syntax.CssParser;
import dev.autoease.processor.syntax.PiecewiseParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Reads the curve, in whichever way it is given. */
record CurveRules(Constant constant, Members members, List<Problem> problems) {
  private static final List<String> COORDINATES = List.of("x1", "y1", "x2", "y2");

  Optional<Curve> read() {
    List<String> ways = new ArrayList<>();
    if (COORDINATES.stream().anyMatch(members::has)) {
      ways.add("named coordinates");
    }
    if (members.has("value")) {
      ways.add("an array");
    }
    if (members.has("css")) {
      ways.add("css");
    }
    if (members.has("path")) {
      ways.add("path");
    }
    if (constant.isString()) {
      ways.add("the String's value");
    }
    if (ways.size() != 1) {
      problems.add(
          ways.isEmpty()
              ? Problem.of(Message.NO_CURVE)
              : Problem.of(Message.TWO_CURVES, String.join(" and by ", ways)));
      return Optional.empty();
    }
    if (members.has("value")) {
      return members.isResolved("value")
          ? fromList(members.numbers("value"), (problem, index) -> problem.at("value", index))
          : Optional.empty();
    }
    if (members.has("css")) {
      return members.text("css").flatMap(css -> fromCss(css, "css"));
    }
    if (members.has("path")) {
      return members.text("path").flatMap(this::fromPath);
    }
    return constant.isString() ? fromOwnValue() : fromNamed();
  }

  private Optional<Curve> fromNamed() {
    List<String> missing = COORDINATES.stream().filter(name -> !members.has(name)).toList();
    if (!missing.isEmpty()) {
      problems.add(Problem.of(Message.MISSING_COORDINATE, String.join(" and ", missing)));
    }
    List<Double> values = new ArrayList<>();
    for (String name : COORDINATES) {
      for (double value : members.numbers(name)) {
        values.add(value);
        fault(name, value).ifPresent(problem -> problems.add(problem.at(name)));
      }
    }
    return curve(values);
  }

  private Optional<Curve> fromOwnValue() {
    if (constant.text() != null) {
      return fromCss(constant.text(), "");
    }
    // A field that is not final has no constant value, and has that error already.
    if (constant.misplaced() == null) {
      problems.add(Problem.of(Message.STRING_NOT_CONSTANT, constant.name()));
    }
    return Optional.empty();
  }

  private Optional<Curve> fromCss(String css, String member) {
    try {
      Optional<Curve> piecewise = PiecewiseParser.parse(css);
      return piecewise.isPresent()
          ? piecewise
          : fromList(CssParser.parse(css), (problem, index) -> problem.at(member));
    } catch (Rejected rejected) {
      problems.add(rejected.problem().at(member));
      return Optional.empty();
    }
  }

  private Optional<Curve> fromPath(String data) {
    try {
      return Optional.of(PiecewiseParser.parsePath(data));
    } catch (Rejected rejected) {
      problems.add(rejected.problem().at("path"));
      return Optional.empty();
    }
  }

  private Optional<Curve> fromList(
      List<Double> values, BiFunction<Problem, Integer, Problem> place) {
    if (values.size() != COORDINATES.size()) {
      problems.add(place.apply(Problem.of(Message.COORDINATE_COUNT, values.size()), -1));
      return Optional.empty();
    }
    for (int i = 0; i < values.size(); i++) {
      int index = i;
      fault(COORDINATES.get(i), values.get(i))
          .ifPresent(problem -> problems.add(place.apply(problem, index)));
    }
    return curve(values);
  }

  private static Optional<Problem> fault(String name, double value) {
    Message message;
    if (!Double.isFinite(value)) {
      message = Message.NOT_FINITE;
    } else if (name.startsWith("x") && (value < 0 || value > 1)) {
      message = Message.X_OUT_OF_RANGE;
    } else if (Math.abs(value) > Limits.GREATEST) {
      message = Message.Y_OUT_OF_RANGE;
    } else {
      return Optional.empty();
    }
    return Optional.of(Problem.of(message, name, shortest(value)));
  }

  private static Optional<Curve> curve(List<Double> values) {
    return values.size() == COORDINATES.size()
            && IntStream.range(0, values.size())
                .allMatch(i -> fault(COORDINATES.get(i), values.get(i)).isEmpty())
        ? Optional.of(Curve.cubicBezier(values.get(0), values.get(1), values.get(2), values.get(3)))
        : Optional.empty();
  }
}
