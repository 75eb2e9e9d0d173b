package dev.autoease.processor.write.code;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.graph.Expr;
import dev.autoease.processor.solve.graph.Op;
import dev.autoease.processor.solve.graph.Program;
import java.util.HashMap;
import java.util.Map;

/**
 * Prints expressions as Java with the very same order of operations, in lines of readable width.
 */
public final class ExprPrinter {
  private static final int CONTINUATION = 4;

  /** Room for the brackets that may close after a term. */
  private static final int CLOSING = 4;

  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int ATOM = 3;

  private final Precision arithmetic;
  private final int width;
  private final Map<Expr, String> extraNames;

  /**
   * Finding a line break prints each term several times, and finding the shortest digits is slow.
   */
  private final Map<Expr, String> literals = new HashMap<>();

  /**
   * Prints for a block nested {@code depth} deep, where the nodes in {@code extraNames} are locals
   * too. A table's rows are in the array {@code c}.
   */
  public ExprPrinter(Precision arithmetic, int depth, Map<Expr, String> extraNames) {
    this.arithmetic = arithmetic;
    this.width = 100 - 2 * depth;
    this.extraNames = extraNames;
  }

  public static ExprPrinter forMethod(Precision arithmetic) {
    return new ExprPrinter(arithmetic, 2, Map.of());
  }

  /** Returns the declarations of a program's locals. */
  public String locals(Program program) {
    StringBuilder text = new StringBuilder();
    for (Expr node : program.nodes()) {
      if (node.isNamed()) {
        text.append(commentedLocal(node));
      }
    }
    return text.toString();
  }

  public String commentedLocal(Expr node) {
    return (node.comment().isEmpty() ? "" : "// " + node.comment() + "\n") + local(node);
  }

  public String local(Expr node) {
    return statement(arithmetic.type() + " " + node.name() + " = ", node, ";\n");
  }

  /** Returns a statement that computes {@code node}, even if it has a name. */
  public String statement(String before, Expr node, String after) {
    StringBuilder out = new StringBuilder(before);
    define(node, out, CONTINUATION);
    return out.append(after).toString();
  }

  /** Returns the node on one line. */
  public String flat(Expr node) {
    StringBuilder out = new StringBuilder();
    refer(node, SUM, out, -1);
    return out.toString();
  }

  public String nameOf(Expr node) {
    return extraNames.getOrDefault(node, node.name());
  }

  /** A negative {@code indent} forbids line breaks. */
  private void refer(Expr node, int weakest, StringBuilder out, int indent) {
    if (!nameOf(node).isEmpty()) {
      out.append(nameOf(node));
    } else if (strength(node) < weakest) {
      define(node, out.append('('), indent);
      out.append(')');
    } else {
      define(node, out, indent);
    }
  }

  private void define(Expr node, StringBuilder out, int indent) {
    switch (node.op()) {
      case INPUT -> out.append('x');
      case CONSTANT ->
          out.append(
              literals.computeIfAbsent(node, key -> Code.literal(key.constant(), arithmetic)));
      case COLUMN -> out.append(Code.minus("c[row", -node.constant())).append(']');
      case ADD -> binary(node, "+ ", out, indent);
      case SUBTRACT -> binary(node, "- ", out, indent);
      case MULTIPLY -> binary(node, "* ", out, indent);
      case DIVIDE -> binary(node, "/ ", out, indent);
      case SQRT ->
          call(
              arithmetic == Precision.FLOAT ? "(float) Math.sqrt(" : "Math.sqrt(",
              node,
              ")",
              out,
              indent);
      case ABS -> call("Math.abs(", node, ")", out, indent);
      case SIGN -> call("Math.copySign(1.0, ", node, ")", out, indent);
      case CUBE_ROOT_SEED ->
          call(
              "Double.longBitsToDouble(" + Code.hex(Op.SEED_BITS) + " - Double.doubleToLongBits(",
              node,
              ") / 3)",
              out,
              indent);
      case APPROXIMATE -> refer(node.operands().get(0), SUM, out, indent);
    }
  }

  private void call(String before, Expr node, String after, StringBuilder out, int indent) {
    refer(node.operands().get(0), SUM, out.append(before), indent);
    out.append(after);
  }

  private void binary(Expr node, String sign, StringBuilder out, int indent) {
    int strength = strength(node);
    Expr right = node.operands().get(1);
    refer(node.operands().get(0), strength, out, indent);
    boolean breaks = false;
    if (indent >= 0 && strength == SUM) {
      int column = out.length() - out.lastIndexOf("\n");
      boolean afterBrokenTerm =
          out.lastIndexOf("\n" + " ".repeat(indent + 1)) >= out.length() - column;
      breaks =
          (afterBrokenTerm && column <= out.length())
              || column + sign.length() + flat(right).length() + CLOSING > width;
    }
    out.append(breaks ? "\n" + " ".repeat(indent) : " ").append(sign);
    // Floating-point operations do not regroup, so an operand of the same strength keeps brackets.
    refer(right, strength + 1, out, breaks ? indent + CONTINUATION : indent);
  }

  private static int strength(Expr node) {
    return switch (node.op()) {
      case ADD, SUBTRACT, APPROXIMATE -> SUM;
      case MULTIPLY, DIVIDE -> PRODUCT;
      default -> ATOM;
    };
  }
}
