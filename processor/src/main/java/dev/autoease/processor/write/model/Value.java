package dev.autoease.processor.write.model;

import java.util.List;

/**
 * An expression. Nothing converts by itself: operands of different types are refused. A plain
 * number given as an operand takes the other operand's type.
 */
public sealed interface Value {
  Type type();

  /** The number of that type which is nearest to {@code value}. A zero has no sign. */
  record Literal(double value, Type type) implements Value {
    public Literal {
      value += 0.0;
    }
  }

  /** A local, a parameter or a field. One in a nested class has that name and a dot before it. */
  record Variable(String name, Type type) implements Value {
    /** The input of most methods. */
    public static final Variable X = new Variable("x", Type.DOUBLE);

    public static Variable ofInt(String name) {
      return new Variable(name, Type.INT);
    }
  }

  /**
   * A call of one of the class's own methods, named as a variable is.
   *
   * @param rows the arguments; if there are several rows, each gets a line
   */
  record Call(String method, Type type, List<List<Value>> rows) implements Value {
    public Call(String method, Type type, Value... arguments) {
      this(method, type, List.of(List.of(arguments)));
    }
  }

  /**
   * A first guess at a cube root or at its inverse: the double that has {@code bits} plus or minus
   * a third of the operand's. The lower half of {@code bits} is 0.
   */
  record RootGuess(Value operand, long bits, boolean isInverse) implements Value {
    @Override
    public Type type() {
      return Type.DOUBLE;
    }
  }

  record Operation(Operator operator, Type type, List<Value> operands) implements Value {
    public Operation(Operator operator, Type type, Value... operands) {
      this(operator, type, List.of(operands));
    }
  }

  static Value literal(double value, Type type) {
    return new Literal(value, type);
  }

  static Value literal(double value) {
    return literal(value, Type.DOUBLE);
  }

  static Value integer(int value) {
    return literal(value, Type.INT);
  }

  /** Returns the value, once it is known to have the type that its place needs. */
  default Value ofType(Type wanted) {
    if (type() != wanted) {
      throw new IllegalArgumentException(this + " needs a conversion to " + wanted + ".");
    }
    return this;
  }

  default Value to(Type wanted) {
    return type() == wanted ? this : new Operation(Operator.CONVERT, wanted, this);
  }

  default Value apply(Operator operator) {
    return new Operation(operator, type(), this);
  }

  default Value apply(Operator operator, Value other) {
    return new Operation(operator, type(), this, other.ofType(type()));
  }

  default Value plus(Value other) {
    return apply(Operator.PLUS, other);
  }

  /** Returns the sum, without a double sign or a needless 0. */
  default Value plus(double other) {
    Value size = literal(Math.abs(other), type());
    return other == 0 ? this : other < 0 ? minus(size) : plus(size);
  }

  default Value minus(Value other) {
    return apply(Operator.MINUS, other);
  }

  default Value minus(double other) {
    return plus(-other);
  }

  default Value times(Value other) {
    return apply(Operator.TIMES, other);
  }

  default Value times(double other) {
    return times(literal(other, type()));
  }

  default Value over(Value other) {
    return apply(Operator.OVER, other);
  }

  default Value over(double other) {
    return over(literal(other, type()));
  }

  default Value compare(Operator operator, Value other) {
    return new Operation(operator, Type.BOOLEAN, this, other.ofType(type()));
  }

  default Value below(double limit) {
    return compare(Operator.BELOW, literal(limit, type()));
  }

  default Value atMost(double limit) {
    return compare(Operator.AT_MOST, literal(limit, type()));
  }

  default Value is(double limit) {
    return compare(Operator.EQUAL, literal(limit, type()));
  }

  default Value atLeast(double limit) {
    return compare(Operator.AT_LEAST, literal(limit, type()));
  }

  default Value above(double limit) {
    return compare(Operator.ABOVE, literal(limit, type()));
  }

  default Value isNaN() {
    return new Operation(Operator.IS_NAN, Type.BOOLEAN, this);
  }

  /** Returns one of two values, as this condition holds or not. */
  default Value choose(Value ifTrue, Value ifFalse) {
    return new Operation(
        Operator.CHOICE,
        ifTrue.type(),
        ofType(Type.BOOLEAN),
        ifTrue,
        ifFalse.ofType(ifTrue.type()));
  }

  default Value at(Value index) {
    return new Operation(Operator.ELEMENT, type().element(), this, index.ofType(Type.INT));
  }
}
