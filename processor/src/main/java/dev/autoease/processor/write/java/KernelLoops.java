package dev.autoease.processor.write.java;

import static dev.autoease.processor.write.java.Loop.INDEX;
import static java.util.stream.Collectors.toSet;

import dev.autoease.processor.solve.VectorLoops;
import dev.autoease.processor.solve.kernel.Expr;
import dev.autoease.processor.solve.kernel.Op;
import dev.autoease.processor.solve.kernel.Program;
import dev.autoease.processor.write.model.Body;
import dev.autoease.processor.write.model.Formulas;
import dev.autoease.processor.write.model.Operator;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/**
 * A kernel as loops without a branch. A value that passes between them is in a scratch array, which
 * has the name of the scalar method's local.
 */
final class KernelLoops {
  private final Expr result;
  private final VectorLoops stages;
  private final Variable inputs;
  private final Map<Expr, Variable> arrays = new HashMap<>();
  private final Set<Expr> radicands;
  private final Formulas formulas;

  /** The last loop keeps room for {@code moreInLast} operations on the input. */
  KernelLoops(Program program, Variable inputs, int moreInLast) {
    Type type = Type.of(program.arithmetic());
    result = program.result();
    stages = new VectorLoops(program, moreInLast);
    this.inputs = inputs;
    radicands =
        program.nodes().stream()
            .filter(node -> node.op() == Op.SQRT)
            .map(node -> node.operands().get(0))
            .collect(toSet());
    Map<Expr, Value> elements = new HashMap<>();
    for (Expr output : earlierOutputs()) {
      arrays.put(
          output,
          new Variable(output.isNamed() ? output.name() : partName(program, output), type.array()));
      elements.put(output, array(output).at(INDEX));
    }
    formulas = new Formulas(type, elements);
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
    List<Loop> loops = new ArrayList<>();
    for (Expr output : earlierOutputs()) {
      String name = methodName.apply("compute" + WordUtils.capitalize(array(output).name()));
      String what = output.isNamed() ? output.name() : "a part of a long formula";
      loops.add(filling(name, what, output, array(output)));
    }
    return loops;
  }

  /** Returns the last loop, which leaves the kernel's result in an array. */
  Loop last(String name, Variable results) {
    return filling(name, "y", result, results);
  }

  /**
   * Returns the last loop, with statements around the kernel that take its result further. They may
   * use the inputs' array.
   */
  // Writes: double error = ...; double y = ...; out[i] = y - error;
  Loop last(String name, String javadoc, Body before, Function<Value, Body> after) {
    Variable y = new Variable("y", formulas.arithmetic());
    Body body = before.add(locals(result)).declare(y, formulas.formula(result)).add(after.apply(y));
    return new Loop(name, javadoc, parameters(result, inputs), body);
  }

  private Loop filling(String name, String what, Expr output, Variable filled) {
    String doc =
        "Computes %s as the scalar method does, for the inputs in `%s`."
            .formatted(what, inputs.name());
    Body body = locals(output).add(Loop.store(filled, formulas.formula(output)));
    return new Loop(name, doc, parameters(output, filled), body);
  }

  private List<Variable> parameters(Expr output, Variable written) {
    return Stream.concat(stages.loadedFor(output).stream().map(this::array), Stream.of(written))
        .distinct()
        .toList();
  }

  private Variable array(Expr node) {
    return arrays.getOrDefault(node, inputs);
  }

  /**
   * C2 pairs each operation with its twin of the next iteration, going by the kind of operation
   * alone. It goes astray where a sum feeds many products, or a load does. The input and a radicand
   * are never negative where they count, so {@code abs} changes nothing, and makes them a kind of
   * their own.
   */
  // Writes: double x = Math.abs(out[i]);
  //         double s = Math.abs(x * (1.4 - x));
  //         double v = Math.sqrt(s);
  private Body locals(Expr output) {
    Body body = new Body();
    if (stages.loadedFor(output).contains(Expr.X)) {
      body.comment("abs changes no result here, but it helps HotSpot to vectorise the loop.");
      body.declare(formulas.input(), inputs.at(INDEX).apply(Operator.ABS));
    }
    for (Expr node : stages.computedFor(output)) {
      if (node.isNamed() && !node.equals(output)) {
        Value value = formulas.formula(node);
        body.declare(
            formulas.local(node), radicands.contains(node) ? value.apply(Operator.ABS) : value);
      }
    }
    return body;
  }
}
