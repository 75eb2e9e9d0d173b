package dev.autoease.processor.write.java;

import static dev.autoease.processor.write.java.Loop.INDEX;
import static java.util.stream.Collectors.toSet;

import dev.autoease.processor.solve.VectorLoops;
import dev.autoease.processor.solve.kernel.Expr;
import dev.autoease.processor.solve.kernel.Op;
import dev.autoease.processor.solve.kernel.Program;
import dev.autoease.processor.write.model.Formulas;
import dev.autoease.processor.write.model.Operator;
import dev.autoease.processor.write.model.Statement;
import dev.autoease.processor.write.model.Statement.Comment;
import dev.autoease.processor.write.model.Statement.Declare;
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
  private static final Comment WHY_ABS =
      new Comment("abs changes no result here, but it helps HotSpot to vectorise the loop.");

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
    return earlierOutputs().stream()
        .map(
            output -> {
              Variable filled = array(output);
              return new Loop(
                  methodName.apply("compute" + WordUtils.capitalize(filled.name())),
                  output.isNamed()
                      ? "Computes " + output.name() + fromInputs()
                      : "Computes a part of a long formula" + fromInputs(),
                  Stream.concat(readFor(output), Stream.of(filled)).toList(),
                  body(output, value -> Loop.store(filled, value)));
            })
        .toList();
  }

  /** Returns the last loop, which leaves the kernel's result in an array. */
  Loop last(String name, Variable results) {
    return new Loop(
        name,
        "Computes y" + fromInputs(),
        Stream.concat(readFor(result), Stream.of(results)).distinct().toList(),
        body(result, value -> Loop.store(results, value)));
  }

  /**
   * Returns the last loop, with statements around the kernel that take its result further. They may
   * use the inputs' array.
   */
  Loop last(String name, String javadoc, List<Statement> before, Function<Value, Statement> after) {
    Variable y = new Variable("y", formulas.arithmetic());
    List<Statement> body = new ArrayList<>(before);
    body.addAll(body(result, value -> new Declare(y, value)));
    body.add(after.apply(y));
    return new Loop(
        name, javadoc, Stream.concat(readFor(result), Stream.of(inputs)).distinct().toList(), body);
  }

  private String fromInputs() {
    return " as the scalar method does, for the inputs in {@code " + inputs.name() + "}.";
  }

  private Stream<Variable> readFor(Expr output) {
    return stages.loadedFor(output).stream().map(this::array);
  }

  private Variable array(Expr node) {
    return arrays.getOrDefault(node, inputs);
  }

  private List<Statement> body(Expr output, Function<Value, Statement> use) {
    List<Statement> body = new ArrayList<>();
    if (stages.loadedFor(output).contains(Expr.X)) {
      body.add(WHY_ABS);
      body.add(new Declare(formulas.input(), inputs.at(INDEX).apply(Operator.ABS)));
    }
    stages.computedFor(output).stream()
        .filter(node -> node.isNamed() && !node.equals(output))
        .forEach(node -> body.add(local(node)));
    body.add(use.apply(formulas.formula(output)));
    return body;
  }

  /**
   * C2 pairs each operation with its twin of the next iteration, going by the kind of operation
   * alone. It goes astray where a sum feeds many products, or a load does. The input and a radicand
   * are never negative where they count, so {@code abs} changes nothing, and makes them a kind of
   * their own.
   */
  private Statement local(Expr node) {
    Value formula = formulas.formula(node);
    return new Declare(
        formulas.local(node), radicands.contains(node) ? formula.apply(Operator.ABS) : formula);
  }
}
