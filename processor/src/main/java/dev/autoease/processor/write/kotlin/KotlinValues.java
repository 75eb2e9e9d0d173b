package dev.autoease.processor.write.kotlin;

import dev.autoease.processor.text.Decimals;
import dev.autoease.processor.write.Listing;
import dev.autoease.processor.write.ValuePrinter;
import dev.autoease.processor.write.model.Operator;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value;
import dev.autoease.processor.write.model.Value.Literal;
import dev.autoease.processor.write.model.Value.Operation;
import java.util.List;

/** Spells values in Kotlin, which converts nothing by itself. */
final class KotlinValues extends ValuePrinter {
  private final KotlinScope scope;
  private final String guessName;
  private boolean hasGuessedARoot;

  /** A cube root starts from the function {@code guessName}, which {@link ForJavaScript} writes. */
  KotlinValues(Listing out, KotlinScope scope, int width, String guessName) {
    super(out, width);
    this.scope = scope;
    this.guessName = guessName;
  }

  boolean hasGuessedARoot() {
    return hasGuessedARoot;
  }

  /** Returns the name of a type that generated code computes with. */
  static String name(Type type) {
    return switch (type) {
      case DOUBLE -> "Double";
      case FLOAT -> "Float";
      case LONG -> "Long";
      case INT -> "Int";
      case SHORT -> "Short";
      case BOOLEAN -> "Boolean";
      case DOUBLES, FLOATS, SHORTS -> name(type.element()) + "Array";
      case NOTHING -> "Unit";
    };
  }

  @Override
  protected String digits(Literal literal) {
    if (literal.type() == Type.FLOAT) {
      float value = (float) literal.value();
      return (literal.value() < 0 ? "-" : "") + Decimals.shortestFloat(Math.abs(value)) + "f";
    }
    if (literal.type() != Type.DOUBLE) {
      return wholeNumber(literal.value());
    }
    String digits = Decimals.shortest(literal.value());
    return digits.contains(".") || digits.contains("e") ? digits : digits + ".0";
  }

  @Override
  protected void infinity(Literal literal) {
    out()
        .add(scope.bind(Type.DOUBLE))
        .add(literal.value() > 0 ? ".POSITIVE_INFINITY" : ".NEGATIVE_INFINITY");
  }

  @Override
  protected Value asWritten(Value value) {
    if (!(value instanceof Operation operation)) {
      return value;
    }
    Value first = operation.operands().get(0);
    if (operation.operator() == Operator.CONVERT
        && first instanceof Literal literal
        && operation.type().isFloating()) {
      return Value.literal(
          literal.type() == Type.FLOAT ? (float) literal.value() : literal.value(),
          operation.type());
    }
    return value;
  }

  /** A line that starts with a sign would be a statement of its own, and its term would be lost. */
  @Override
  protected void breakAt(String sign, int spaces) {
    out().add(" " + sign).hang(spaces);
  }

  @Override
  protected void operation(Operation operation) {
    List<Value> operands = operation.operands();
    Value first = operands.get(0);
    switch (operation.operator()) {
      case SHIFT_RIGHT -> infix(operation, "shr");
      case MASK -> infix(operation, "and");
      case CHOICE -> {
        out().add("if ");
        inBrackets(List.of(first));
        out().add(" ");
        print(operands.get(1), Strength.AND);
        out().add(" else ");
        print(operands.get(2));
      }
      case CONVERT -> member(first, "to" + name(operation.type()), List.of());
      case TRUE_FLOAT -> {
        out().add(scope.bindAll("{kotlin.Float}.{kotlin.fromBits}("));
        member(first, scope.bind("kotlin.toRawBits"), List.of());
        out().add(")");
      }
      case ABS -> function("abs", operands);
      case SQRT -> function("sqrt", operands);
      case FLOOR -> function("floor", operands);
      case MIN -> function("min", operands);
      case MAX -> function("max", operands);
      case SIGN -> withSign(Value.literal(1, operation.type()), first);
      case WITH_SIGN -> withSign(first, operands.get(1));
      case IS_NAN -> member(first, scope.bind("kotlin.isNaN"), List.of());
      case TO_BITS -> member(first, scope.bind("kotlin.toBits"), List.of());
      case FROM_BITS -> rootGuess((Operation) first);
      default -> throw new IllegalArgumentException("Kotlin has no " + operation.operator() + ".");
    }
  }

  /** Bits become a double only as a constant plus or minus a third of another double's. */
  private void rootGuess(Operation sum) {
    long base = (long) ((Literal) sum.operands().get(0)).value();
    Operation bits = (Operation) ((Operation) sum.operands().get(1)).operands().get(0);
    hasGuessedARoot = true;
    out().add(guessName + "(");
    print(bits.operands().get(0));
    out()
        .add(
            ", 0x%X, %s)"
                .formatted(base >> Integer.SIZE, sum.operator() == Operator.PLUS ? 1 : -1));
  }

  private void function(String name, List<Value> arguments) {
    out().add(scope.bind("kotlin.math." + name));
    inBrackets(arguments);
  }

  private void withSign(Value size, Value sign) {
    member(size, scope.bind("kotlin.math.withSign"), List.of(sign));
  }

  private void member(Value receiver, String name, List<Value> arguments) {
    print(receiver, Strength.ATOM);
    out().add("." + name);
    inBrackets(arguments);
  }
}
