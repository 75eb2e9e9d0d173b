package dev.autoease.processor.solve.kernel;

import dev.autoease.processor.curve.request.Precision;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/** An expression laid out in order of evaluation, ready to be run and costed. */
public final class Program {
  /** The table row of a program that reads none. */
  public static final double[] NO_ROW = {};

  /**
   * What an operation costs for each cycle that it waits for its operands, where an addition costs
   * 1. A waiting operation takes up room in the CPU's scheduler, which delays the next call. The
   * value is fitted to measured kernels.
   */
  private static final double WAITING_COST = 0.056;

  /**
   * The least cost of a square root, where an addition costs 1. The CPU has one unit for roots and
   * divisions, which takes one at a time.
   */
  private static final double SQRT_INTERVAL = 31;

  private static final double DIVIDE_INTERVAL = 20;

  /** Cycles from the input to the address of its table row. */
  private static final int ROW_LATENCY = 10;

  /** A float's root or division takes this share of a double's time. */
  private static final double FLOAT_DIVIDER_SHARE = 0.6;

  private final Precision arithmetic;

  private final List<Expr> nodes = new ArrayList<>();

  /** Each node's operands by position in {@link #nodes}; its own position where it has none. */
  private int[] firsts = new int[64];

  private int[] seconds = new int[64];

  public Program(Expr result) {
    this(result, Precision.DOUBLE);
  }

  /** Every constant, table entry and operation is rounded to {@code arithmetic}. */
  public Program(Expr result, Precision arithmetic) {
    this.arithmetic = arithmetic;
    place(result);
  }

  public Precision arithmetic() {
    return arithmetic;
  }

  private int place(Expr node) {
    int known = node.isNamed() || node.op() == Op.INPUT ? nodes.indexOf(node) : -1;
    if (known >= 0) {
      return known;
    }
    List<Expr> inputs = node.operands();
    int first = inputs.isEmpty() ? nodes.size() : place(inputs.get(0));
    int second = inputs.size() < 2 ? first : place(inputs.get(1));
    if (nodes.size() == firsts.length) {
      firsts = Arrays.copyOf(firsts, 2 * firsts.length);
      seconds = Arrays.copyOf(seconds, firsts.length);
    }
    firsts[nodes.size()] = first;
    seconds[nodes.size()] = second;
    nodes.add(node);
    return nodes.size() - 1;
  }

  /** Returns the nodes, each after its operands. */
  public List<Expr> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  public Expr result() {
    return nodes.get(nodes.size() - 1);
  }

  /** Returns the very bits that the printed program returns. */
  public double run(double x, double[] row) {
    double[] values = new double[nodes.size()];
    for (int i = 0; i < values.length; i++) {
      Expr node = nodes.get(i);
      double a = values[firsts[i]];
      double b = values[seconds[i]];
      double value =
          switch (node.op()) {
            case INPUT -> x;
            case CONSTANT -> node.constant();
            case COLUMN -> row[(int) node.constant()];
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case SIGN -> Math.copySign(1.0, a);
            case CUBE_ROOT_SEED -> Op.seed(a);
            case APPROXIMATE -> a;
          };
      // A double has so many more digits that rounding twice gives the float operation's bits.
      values[i] = node.op() == Op.INPUT ? value : arithmetic.round(value);
    }
    return values[values.length - 1];
  }

  /** Returns the result if no operation rounded. */
  public DD unrounded(DD x) {
    return trace(x, NO_ROW)[nodes.size() - 1];
  }

  /**
   * What a program computes at one input.
   *
   * @param unrounded the result if no operation rounded
   * @param rounding how far rounding can move it at worst, to first order
   * @param slope the derivative of the unrounded result
   */
  public record Analysis(DD unrounded, double rounding, double slope) {}

  Analysis analyse(double x, double[] row) {
    DD[] values = trace(DD.of(x), row);
    double[] influence = new double[values.length];
    influence[values.length - 1] = 1;
    double rounding = 0;
    double slope = 0;
    for (int i = values.length - 1; i >= 0; i--) {
      Expr node = nodes.get(i);
      int first = firsts[i];
      int second = seconds[i];
      double value = values[i].hi();
      double own = influence[i];
      if (node.op().rounds()) {
        rounding += Math.abs(own) * arithmetic.roundingError(value);
      }
      switch (node.op()) {
        case ADD, SUBTRACT -> {
          influence[first] += own;
          influence[second] += node.op() == Op.ADD ? own : -own;
        }
        case MULTIPLY -> {
          influence[first] += own * values[second].hi();
          influence[second] += own * values[first].hi();
        }
        case DIVIDE -> {
          influence[first] += own / values[second].hi();
          influence[second] -= own * value / values[second].hi();
        }
        case SQRT -> influence[first] += value == 0 ? 0 : own / (2 * value);
        case ABS -> influence[first] += values[first].hi() < 0 ? -own : own;
        case APPROXIMATE -> {
          influence[first] += own;
          rounding += Math.abs(own * value) * node.constant();
        }
        case INPUT -> slope = own;
        case CONSTANT, COLUMN, SIGN, CUBE_ROOT_SEED -> {}
      }
    }
    return new Analysis(values[values.length - 1], rounding, slope);
  }

  private DD[] trace(DD x, double[] row) {
    DD[] values = new DD[nodes.size()];
    for (int i = 0; i < values.length; i++) {
      Expr node = nodes.get(i);
      DD a = values[firsts[i]];
      DD b = values[seconds[i]];
      values[i] =
          switch (node.op()) {
            case INPUT -> x;
            case CONSTANT -> DD.of(arithmetic.round(node.constant()));
            case COLUMN -> DD.of(arithmetic.round(row[(int) node.constant()]));
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.divide(b);
            case SQRT -> a.sqrt();
            case ABS -> a.abs();
            case SIGN -> DD.of(Math.copySign(1.0, a.hi()));
            case CUBE_ROOT_SEED -> DD.of(Op.seed(a.hi()));
            case APPROXIMATE -> a;
          };
    }
    return values;
  }

  /** Estimates the time of one call, to rank programs by. */
  public double cost() {
    int[] ready = new int[nodes.size()];
    double cost = 0;
    double dividerCost = 0;
    for (int i = 0; i < ready.length; i++) {
      Op op = nodes.get(i).op();
      int start = Math.max(ready[firsts[i]], ready[seconds[i]]);
      if (op == Op.COLUMN) {
        start = ROW_LATENCY;
      }
      ready[i] = start + op.latency;
      cost += op.work == 0 ? 0 : op.work + WAITING_COST * start;
      dividerCost += op == Op.SQRT ? SQRT_INTERVAL : op == Op.DIVIDE ? DIVIDE_INTERVAL : 0;
    }
    dividerCost *= arithmetic == Precision.FLOAT ? FLOAT_DIVIDER_SHARE : 1;
    // Roots and divisions set a floor. Among kernels at that floor, the shorter one still wins.
    return Math.max(cost, dividerCost + cost / 10);
  }

  /** Returns an upper bound on the bytecode that the printed program compiles to. */
  public int bytes() {
    int bytes = 0;
    for (Expr node : nodes) {
      bytes += node.op() == Op.INPUT ? 0 : node.op().bytes + (node.isNamed() ? 2 : 0);
      for (Expr operand : node.operands()) {
        bytes += operand.isNamed() ? 2 : operand.op() == Op.INPUT ? 1 : 0;
      }
    }
    return bytes;
  }
}
