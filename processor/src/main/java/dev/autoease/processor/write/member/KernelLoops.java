package dev.autoease.processor.write.member;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.graph.Expr;
import dev.autoease.processor.solve.graph.Op;
import dev.autoease.processor.solve.graph.Program;
import dev.autoease.processor.solve.vector.VectorLoops;
import dev.autoease.processor.write.code.ExprPrinter;
import dev.autoease.processor.write.member.Loop.Array;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/**
 * A kernel as loops without a branch. A value that passes between them is in a scratch array, which
 * has the name of the scalar method's local.
 */
final class KernelLoops {
  private static final int DEPTH = 3;
  private static final String WHY_ABS =
      "// abs changes no result here, but it helps HotSpot to vectorise the loop.\n";

  private final Precision type;
  private final Expr result;
  private final VectorLoops stages;
  private final Array inputs;
  private final Map<Expr, Array> arrays = new HashMap<>();
  private final Set<Expr> radicands;
  private final ExprPrinter printer;

  /** The last loop keeps room for {@code moreInLast} operations on the input. */
  KernelLoops(Program program, Array inputs, int moreInLast) {
    type = program.arithmetic();
    result = program.result();
    stages = new VectorLoops(program, moreInLast);
    this.inputs = inputs;
    radicands =
        program.nodes().stream()
            .filter(node -> node.op() == Op.SQRT)
            .map(node -> node.operands().get(0))
            .collect(toSet());
    Map<Expr, String> elements = new HashMap<>();
    for (Expr output : earlierOutputs()) {
      arrays.put(
          output, new Array(type, output.isNamed() ? output.name() : partName(program, output)));
      elements.put(output, array(output).element());
    }
    printer = new ExprPrinter(type, DEPTH, elements);
  }

  private List<Expr> earlierOutputs() {
    return stages.outputs().stream().filter(output -> !output.equals(result)).toList();
  }

  /** Returns a name such as {@code partOfTop}, with a number if that one is taken. */
  private String partName(Program program, Expr part) {
    String wanted = "partOf" + WordUtils.capitalize(wholeOf(program, part));
    long taken = arrays.values().stream().filter(each -> each.name().startsWith(wanted)).count();
    return taken == 0 ? wanted : wanted + (taken + 1);
  }

  /** Returns the name of the local whose formula has this part. */
  private static String wholeOf(Program program, Expr part) {
    return program.nodes().stream()
        .filter(node -> node.operands().contains(part))
        .findFirst()
        .map(user -> user.isNamed() ? user.name() : wholeOf(program, user))
        .orElse("y");
  }

  /** Returns each loop but the last. {@code methodName} makes a name fit the class. */
  List<Loop> earlier(UnaryOperator<String> methodName) {
    return earlierOutputs().stream()
        .map(
            output -> {
              Array filled = array(output);
              return new Loop(
                  methodName.apply("compute" + WordUtils.capitalize(filled.name())),
                  output.isNamed()
                      ? "Computes " + output.name() + fromInputs()
                      : "Computes a part of a long formula" + fromInputs(),
                  Stream.concat(readFor(output), Stream.of(filled)).toList(),
                  body(output, filled.element() + " = "));
            })
        .toList();
  }

  /** Returns the last loop, which leaves the kernel's result in an array. */
  Loop last(String name, Array results) {
    return new Loop(
        name,
        "Computes y" + fromInputs(),
        Stream.concat(readFor(result), Stream.of(results)).distinct().toList(),
        body(result, results.element() + " = "));
  }

  /**
   * Returns the last loop, with statements around the kernel that take its result {@code y}
   * further. They may use the inputs' array.
   */
  Loop last(String name, String javadoc, String before, String after) {
    return new Loop(
        name,
        javadoc,
        Stream.concat(readFor(result), Stream.of(inputs)).distinct().toList(),
        before + body(result, type.type() + " y = ") + after);
  }

  private String fromInputs() {
    return " as the scalar method does, for the inputs in {@code " + inputs.name() + "}.";
  }

  private Stream<Array> readFor(Expr output) {
    return stages.loadedFor(output).stream().map(this::array);
  }

  private Array array(Expr node) {
    return arrays.getOrDefault(node, inputs);
  }

  private String body(Expr output, String assignment) {
    String load =
        stages.loadedFor(output).contains(Expr.X)
            ? WHY_ABS + type.type() + " x = Math.abs(" + inputs.element() + ");\n"
            : "";
    return load
        + stages.computedFor(output).stream()
            .filter(node -> node.isNamed() && !node.equals(output))
            .map(this::local)
            .collect(joining())
        + printer.statement(assignment, output, ";\n");
  }

  /**
   * C2 pairs each operation with its twin of the next iteration, going by the kind of operation
   * alone. It goes astray where a sum feeds many products, or a load does. The input and a radicand
   * are never negative where they count, so {@code abs} changes nothing, and makes them a kind of
   * their own.
   */
  private String local(Expr node) {
    return radicands.contains(node)
        ? printer.statement(type.type() + " " + node.name() + " = Math.abs(", node, ");\n")
        : printer.local(node);
  }
}
