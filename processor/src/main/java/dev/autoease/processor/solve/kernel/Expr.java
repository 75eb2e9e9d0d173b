package dev.autoease.processor.solve.kernel;

import java.util.List;

/**
 * A node of a kernel. The same nodes are run for the check and printed, so what was checked is what
 * is emitted. A node that is used twice needs a name, and becomes a local variable.
 *
 * <p>The builders simplify only where that cannot change a result.
 */
public final class Expr {
  public static final Expr X = new Expr(Op.INPUT, List.of(), 0, "", "");

  private final Op op;
  private final List<Expr> operands;
  private final double constant;
  private final String name;
  private final String comment;

  private Expr(Op op, List<Expr> operands, double constant, String name, String comment) {
    this.op = op;
    this.operands = operands;
    this.constant = constant;
    this.name = name;
    this.comment = comment;
  }

  public static Expr of(double constant) {
    return new Expr(Op.CONSTANT, List.of(), constant, "", "");
  }

  public static Expr column(int column) {
    return new Expr(Op.COLUMN, List.of(), column, "", "");
  }

  private static Expr apply(Op op, Expr... operands) {
    return new Expr(op, List.of(operands), 0, "", "");
  }

  public Expr plus(Expr other) {
    if (is(0) || other.is(0)) {
      return is(0) ? other : this;
    }
    return other.startsNegative()
        ? apply(Op.SUBTRACT, this, other.negated())
        : apply(Op.ADD, this, other);
  }

  public Expr plus(double other) {
    return plus(of(other));
  }

  public Expr minus(Expr other) {
    return apply(Op.SUBTRACT, this, other);
  }

  public Expr minus(double other) {
    return plus(-other);
  }

  public Expr times(Expr other) {
    if (is(0) || other.is(0)) {
      return of(0);
    }
    if (is(1) || other.is(1)) {
      return is(1) ? other : this;
    }
    return other.op == Op.CONSTANT
        ? apply(Op.MULTIPLY, other, this)
        : apply(Op.MULTIPLY, this, other);
  }

  public Expr times(double other) {
    return times(of(other));
  }

  public Expr over(Expr other) {
    return apply(Op.DIVIDE, this, other);
  }

  public Expr sqrt() {
    return apply(Op.SQRT, this);
  }

  public Expr abs() {
    return apply(Op.ABS, this);
  }

  public Expr sign() {
    return apply(Op.SIGN, this);
  }

  public Expr cubeRootSeed() {
    return apply(Op.CUBE_ROOT_SEED, this);
  }

  /** Declares an error that sampling could miss, so that the check counts it in full. */
  public Expr offByAtMost(double relativeError) {
    return new Expr(Op.APPROXIMATE, List.of(this), relativeError, "", "");
  }

  public Expr named(String newName) {
    return named(newName, "");
  }

  /** Makes this node a local variable, unless it is as short as one already. */
  public Expr named(String newName, String newComment) {
    boolean brief = op == Op.INPUT || op == Op.CONSTANT || isNamed();
    return brief ? this : new Expr(op, operands, constant, newName, newComment);
  }

  private boolean is(double value) {
    return op == Op.CONSTANT && constant == value;
  }

  private boolean startsNegative() {
    return op == Op.CONSTANT
        ? constant < 0
        : op == Op.MULTIPLY && !isNamed() && operands.get(0).startsNegative();
  }

  private Expr negated() {
    return op == Op.CONSTANT ? of(-constant) : operands.get(0).negated().times(operands.get(1));
  }

  public Op op() {
    return op;
  }

  public List<Expr> operands() {
    return operands;
  }

  public double constant() {
    return constant;
  }

  public boolean isNamed() {
    return !name.isEmpty();
  }

  public String name() {
    return name;
  }

  public String comment() {
    return comment;
  }
}
