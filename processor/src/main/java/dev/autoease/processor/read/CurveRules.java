package dev.autoease.processor.read;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.read.declaration.Constant;
import dev.autoease.processor.read.declaration.Members;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Problem;
import dev.autoease.processor.read.declaration.Rejected;
import dev.autoease.processor.read.syntax.Coordinates;
import dev.autoease.processor.read.syntax.CurveText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Reads the curve, in whichever way it is given. */
record CurveRules(Constant constant, Members members, List<Problem> problems) {
  private interface Parser {
    Curve get() throws Rejected;
  }

  Optional<Curve> read() {
    List<String> ways = new ArrayList<>();
    if (Coordinates.NAMES.stream().anyMatch(members::has)) {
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
          ? attempt(
              () -> Coordinates.curve(members.numbers("value")),
              problem -> problem.at("value", problem.index()))
          : Optional.empty();
    }
    if (members.has("css")) {
      return members
          .text("css")
          .flatMap(css -> attempt(() -> CurveText.parse(css), problem -> problem.at("css")));
    }
    if (members.has("path")) {
      return members
          .text("path")
          .flatMap(data -> attempt(() -> CurveText.parsePath(data), problem -> problem.at("path")));
    }
    return constant.isString() ? fromOwnValue() : fromNamed();
  }

  private Optional<Curve> fromNamed() {
    List<String> missing = Coordinates.NAMES.stream().filter(name -> !members.has(name)).toList();
    List<Double> values =
        Coordinates.NAMES.stream().flatMap(name -> members.numbers(name).stream()).toList();
    if (values.size() == Coordinates.NAMES.size()) {
      return attempt(
          () -> Coordinates.curve(values),
          problem -> problem.at(Coordinates.NAMES.get(problem.index())));
    }
    if (!missing.isEmpty()) {
      problems.add(Problem.of(Message.MISSING_COORDINATE, String.join(" and ", missing)));
    }
    for (String name : Coordinates.NAMES) {
      members
          .numbers(name)
          .forEach(
              value ->
                  Coordinates.fault(name, value)
                      .ifPresent(problem -> problems.add(problem.at(name))));
    }
    return Optional.empty();
  }

  private Optional<Curve> fromOwnValue() {
    String text = constant.text();
    if (text != null) {
      return attempt(() -> CurveText.parse(text), problem -> problem.at(""));
    }
    // A field that is not final has no constant value, and has that error already.
    if (constant.misplaced() == null) {
      problems.add(Problem.of(Message.STRING_NOT_CONSTANT, constant.name()));
    }
    return Optional.empty();
  }

  private Optional<Curve> attempt(Parser parser, UnaryOperator<Problem> place) {
    try {
      return Optional.of(parser.get());
    } catch (Rejected rejected) {
      rejected.problems().stream().map(place).forEach(problems::add);
      return Optional.empty();
    }
  }
}
