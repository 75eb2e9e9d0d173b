package dev.autoease.processor.write.member;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.TypeName;
import dev.autoease.processor.solve.VectorLoops;
import dev.autoease.processor.solve.graph.Expr;
import dev.autoease.processor.solve.graph.Op;
import dev.autoease.processor.solve.graph.Program;
import dev.autoease.processor.write.code.ExprPrinter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A kernel as the bodies of loops without a branch. Values between the loops are in scratch arrays.
 */
final class KernelLoops {
  private final TypeName type;
  private final Expr result;
  private final VectorLoops stages;
  private final ExprPrinter printer;

  /** The loops' bodies are nested {@code depth} deep. */
  KernelLoops(Program program, int depth) {
    type = program.arithmetic().type();
    result = program.result();
    stages = new VectorLoops(program);
    Map<Expr, String> names = new HashMap<>();
    names.put(result, "y");
    for (Expr output : stages.outputs()) {
      if (!output.isNamed()) {
        names.putIfAbsent(output, "part" + names.size());
      }
    }
    printer = new ExprPrinter(program.arithmetic(), depth, names);
  }

  /** Returns the names of the arrays that pass values from one loop to a later one. */
  List<String> between() {
    return earlier().map(output -> local(output) + "s").toList();
  }

  /** Returns the body of each loop but the last. */
  List<String> earlierBodies(String inputs) {
    return earlier()
        .map(output -> loads(output, inputs) + arithmetic(output, local(output) + "s[i] = "))
        .toList();
  }

  /** Returns the last loop's body, which ends by putting the result into {@code results}. */
  String lastBody(String inputs, String results) {
    return loads(result, inputs) + arithmetic(result, results + "[i] = ");
  }

  /**
   * Returns the last loop's body up to the result {@code y}, with the ends worked out on the way.
   * Where they stand, and what they read, decides whether C2 pairs the loop's operations rightly.
   * This is what works on most curves.
   */
  String lastBodyWith(BranchFreeEnds ends, String inputs) {
    boolean readsRoot = stages.computedFor(result).stream().anyMatch(node -> node.op() == Op.SQRT);
    String start =
        readsRoot && stages.loadedFor(result).contains(Expr.X)
            ? loads(result, inputs) + ends.excess("x")
            : ends.excess(inputs + "[i]") + loads(result, inputs);
    return start + arithmetic(result, type + " y = ");
  }

  int roomInLast() {
    return stages.roomInLast();
  }

  private Stream<Expr> earlier() {
    return stages.outputs().stream().filter(output -> !output.equals(result));
  }

  /**
   * The input is never negative where it counts, so abs changes nothing. But C2 pairs operations by
   * following them out from each load, and goes astray where one load feeds several products. A
   * loop that loads a root does better without.
   */
  private String loads(Expr output, String inputs) {
    Set<Expr> loaded = stages.loadedFor(output);
    String input =
        loaded.stream().anyMatch(node -> node.op() == Op.SQRT)
            ? inputs + "[i]"
            : "Math.abs(" + inputs + "[i])";
    return loaded.stream()
        .map(
            node ->
                type
                    + " "
                    + local(node)
                    + " = "
                    + (node.op() == Op.INPUT ? input : local(node) + "s[i]")
                    + ";\n")
        .collect(joining());
  }

  private String arithmetic(Expr output, String assignment) {
    return stages.computedFor(output).stream()
            .filter(node -> node.isNamed() && !node.equals(output))
            .map(printer::local)
            .collect(joining())
        + printer.statement(assignment, output, ";\n");
  }

  private String local(Expr node) {
    return node.op() == Op.INPUT ? "x" : printer.nameOf(node);
  }
}
