package dev.autoease.processor.write.model;

import dev.autoease.processor.solve.kernel.Expr;
import dev.autoease.processor.solve.kernel.Op;
import dev.autoease.processor.solve.kernel.Program;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;
import java.util.Map;

/**
 * Turns a kernel's nodes into values, with the very same order of operations.
 *
 * @param stored the nodes that are read from an array and not computed
 */
public record Formulas(Type arithmetic, Map<Expr, Value> stored) {
  /** Where the input's row of a table starts. */
  static final Variable ROW = new Variable("row", Type.INT);

  public Formulas(Program program) {
    this(Type.of(program.arithmetic()), Map.of());
  }

  public Variable input() {
    return new Variable("x", arithmetic);
  }

  /** Returns the local that holds a table's rows. */
  public Variable table() {
    return new Variable("c", arithmetic.array());
  }

  /** Returns the declarations of those nodes that have a name, with their comments. */
  // Writes: double gap = 1 - x; double v = Math.sqrt(gap); ...
  Body locals(List<Expr> nodes) {
    Body locals = new Body();
    for (Expr node : nodes) {
      if (node.isNamed()) {
        if (!node.comment().isEmpty()) {
          locals.comment(node.comment());
        }
        locals.declare(local(node), formula(node));
      }
    }
    return locals;
  }

  public Variable local(Expr node) {
    return new Variable(node.name(), arithmetic);
  }

  /** Returns the node as another expression uses it: by its name, if it has one. */
  public Value reference(Expr node) {
    Value element = stored.get(node);
    return element != null ? element : node.isNamed() ? local(node) : formula(node);
  }

  /** Returns what computes the node, even if it has a name. */
  public Value formula(Expr node) {
    List<Value> operands = node.operands().stream().map(this::reference).toList();
    return switch (node.op()) {
      case INPUT -> input();
      case CONSTANT -> Value.literal(node.constant(), arithmetic);
      case COLUMN -> table().at(ROW.plus(node.constant()));
      case ADD -> operands.get(0).plus(operands.get(1));
      case SUBTRACT -> operands.get(0).minus(operands.get(1));
      case MULTIPLY -> operands.get(0).times(operands.get(1));
      case DIVIDE -> operands.get(0).over(operands.get(1));
      case SQRT -> operands.get(0).apply(Operator.SQRT);
      case ABS -> operands.get(0).apply(Operator.ABS);
      case SIGN -> Value.literal(1, arithmetic).apply(Operator.WITH_SIGN, operands.get(0));
      case CUBE_ROOT_SEED -> new Value.RootGuess(operands.get(0), Op.SEED_BITS, true);
      case APPROXIMATE -> operands.get(0);
    };
  }
}
