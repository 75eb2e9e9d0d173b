package dev.autoease.processor.write.kotlin;

import dev.autoease.processor.text.Decimals;
import dev.autoease.processor.write.Listing;
import dev.autoease.processor.write.ValuePrinter;
import dev.autoease.processor.write.model.Operator;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value;
import dev.autoease.processor.write.model.Value.Literal;
import dev.autoease.processor.write.model.Value.Operation;
import dev.autoease.processor.write.model.Value.RootGuess;
import java.util.List;

/** Spells values in Kotlin, which converts nothing by itself. */
final class KotlinValues extends ValuePrinter {
  private final KotlinScope scope;
  private final String guessName;
  private boolean hasGuessedARoot;
  private boolean roundsFloats;

  /** A cube root starts from the function {@code guessName}, which {@link ForJavaScript} writes. */
  KotlinValues(Listing out, KotlinScope scope, int width, String guessName) {
    super(out, width);
    this.scope = scope;
    this.guessName = guessName;
  }

  boolean hasGuessedARoot() {
    return hasGuessedARoot;
  }

  /** Prints code in which a Float is rounded before it is widened, as JS by itself would not. */
  void roundingFloats(Runnable printing) {
    roundsFloats = true;
    printing.run();
    roundsFloats = false;
  }

  /** Returns the name of a type that generated code computes with. */
  static String name(Type type) {
    return switch (type) {
      case DOUBLE -> "Double";
      case FLOAT -> "Float";
      case INT -> "Int";
      case SHORT -> "Short";
      case BOOLEAN -> "Boolean";
      case DOUBLES, FLOATS, SHORTS -> name(type.element()) + "Array";
      case NOTHING -> "Unit";
    };
  }

  @Override
  protected String digits(Literal literal) {
    if (Double.isInfinite(literal.value())) {
      return scope.bind(Type.DOUBLE)
          + (literal.value() > 0 ? ".POSITIVE_INFINITY" : ".NEGATIVE_INFINITY");
    }
    if (literal.type() == Type.FLOAT) {
      float value = (float) literal.value();
      return (literal.value() < 0 ? "-" : "") + Decimals.shortestFloat(Math.abs(value)) + "f";
    }
    String digits = Decimals.shortest(literal.value());
    return digits.contains(".") || digits.contains("e") ? digits : digits + ".0";
  }

  @Override
  protected Value asWritten(Value value) {
    if (value instanceof Operation operation
        && operation.operator() == Operator.CONVERT
        && operation.operands().get(0) instanceof Literal literal
        && operation.type().isFloating()) {
      double number = literal.type() == Type.FLOAT ? (float) literal.value() : literal.value();
      return Value.literal(number, operation.type());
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
      case CONVERT -> convert(first, operation.type());
      case ABS -> function("abs", operands);
      case SQRT -> function("sqrt", operands);
      case FLOOR -> function("floor", operands);
      case MIN -> function("min", operands);
      case MAX -> function("max", operands);
      case WITH_SIGN -> member(first, scope.bind("kotlin.math.withSign"), operands.subList(1, 2));
      case IS_NAN -> member(first, scope.bind("kotlin.isNaN"), List.of());
      case TO_BITS -> member(first, scope.bind("kotlin.toBits"), List.of());
      default -> throw new IllegalArgumentException("Kotlin has no " + operation.operator() + ".");
    }
  }

  @Override
  protected String rootGuess(RootGuess guess) {
    hasGuessedARoot = true;
    return "%s(%s, 0x%X, %s)"
        .formatted(
            guessName,
            flat(guess.operand()),
            guess.bits() >> Integer.SIZE,
            guess.isInverse() ? -1 : 1);
  }

  private void convert(Value value, Type wanted) {
    if (roundsFloats && value.type() == Type.FLOAT) {
      out().add(scope.bindAll("{kotlin.Float}.{kotlin.fromBits}("));
      member(value, scope.bind("kotlin.toRawBits"), List.of());
      out().add(").to" + name(wanted) + "()");
    } else {
      member(value, "to" + name(wanted), List.of());
    }
  }

  private void function(String name, List<Value> arguments) {
    out().add(scope.bind("kotlin.math." + name));
    inBrackets(arguments);
  }

  private void member(Value receiver, String name, List<Value> arguments) {
    print(receiver, Strength.ATOM);
    out().add("." + name);
    inBrackets(arguments);
  }
}
