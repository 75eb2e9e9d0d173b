package dev.autoease.processor.write.java;

import dev.autoease.processor.text.Decimals;
import dev.autoease.processor.write.Listing;
import dev.autoease.processor.write.ValuePrinter;
import dev.autoease.processor.write.model.Operator;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value;
import dev.autoease.processor.write.model.Value.Call;
import dev.autoease.processor.write.model.Value.Literal;
import dev.autoease.processor.write.model.Value.Operation;
import dev.autoease.processor.write.model.Value.RootGuess;
import java.util.List;

/**
 * Spells values in Java. Java widens by itself, and a whole number needs no point, since each
 * operation has an operand that is no such literal.
 */
final class JavaValues extends ValuePrinter {
  private final String method;

  /** Prints for the body of the method of that name. */
  JavaValues(int width, String method) {
    super(new Listing(), width);
    this.method = method;
  }

  @Override
  protected String digits(Literal literal) {
    double value = literal.value();
    if (Double.isInfinite(value)) {
      return value > 0 ? "Double.POSITIVE_INFINITY" : "Double.NEGATIVE_INFINITY";
    }
    return literal.type() == Type.FLOAT && value != 0 && value != 1
        ? floatDigits((float) value)
        : doubleDigits(value);
  }

  /**
   * JDK 17 prints some numbers with an extra digit. Error Prone compares a literal with that, and
   * would warn of the right one. Hexadecimal avoids both.
   */
  private static String doubleDigits(double value) {
    double size = Math.abs(value);
    boolean smallPowerOfTwo = size < 0x1p-10 && size == Math.scalb(1.0, Math.getExponent(size));
    return size >= 0x1p53 || smallPowerOfTwo || (size > 0 && size < Double.MIN_NORMAL)
        ? Double.toHexString(value).replace(".0p", "p")
        : Decimals.shortest(value);
  }

  private static String floatDigits(float value) {
    float size = Math.abs(value);
    boolean misprinted = size >= 0x1p24f || size < Float.MIN_NORMAL;
    return (misprinted ? Float.toHexString(value) : Decimals.shortestFloat(value)) + "f";
  }

  @Override
  protected String rootGuess(RootGuess guess) {
    return "Double.longBitsToDouble(0x%XL %s Double.doubleToLongBits(%s) / 3)"
        .formatted(guess.bits(), guess.isInverse() ? "-" : "+", flat(guess.operand()));
  }

  @Override
  protected Value asWritten(Value value) {
    return value instanceof Operation operation
            && operation.operator() == Operator.CONVERT
            && operation.type().isWiderThan(operation.operands().get(0).type())
        ? asWritten(operation.operands().get(0))
        : value;
  }

  /** A method that calls its other overload has to spell the widening, or it would call itself. */
  @Override
  protected void argument(Call call, Value argument) {
    if (call.method().equals(method)
        && argument instanceof Operation conversion
        && conversion.operator() == Operator.CONVERT) {
      cast(conversion);
    } else {
      print(argument);
    }
  }

  @Override
  protected void breakAt(String sign, int spaces) {
    out().hang(spaces).add(sign + " ");
  }

  @Override
  protected void operation(Operation operation) {
    List<Value> operands = operation.operands();
    switch (operation.operator()) {
      case SHIFT_RIGHT -> infix(operation, ">>");
      case MASK -> infix(operation, "&");
      case CHOICE -> {
        print(operands.get(0), Strength.AND);
        out().add(" ? ");
        print(operands.get(1), Strength.AND);
        out().add(" : ");
        print(operands.get(2));
      }
      case CONVERT -> cast(operation);
      case ABS -> call("Math.abs", operands);
      case SQRT ->
          call(operation.type() == Type.FLOAT ? "(float) Math.sqrt" : "Math.sqrt", operands);
      case FLOOR -> call("Math.floor", operands);
      case MIN -> call("Math.min", operands);
      case MAX -> call("Math.max", operands);
      case WITH_SIGN -> call("Math.copySign", operands);
      case IS_NAN -> call("Double.isNaN", operands);
      case TO_BITS -> call("Float.floatToIntBits", operands);
      default -> throw new IllegalArgumentException("Java has no " + operation.operator() + ".");
    }
  }

  private void cast(Operation conversion) {
    out().add("(" + JavaMembers.type(conversion.type()) + ") ");
    if (conversion.type().isFloating()) {
      print(conversion.operands().get(0), Strength.ATOM);
    } else {
      inBrackets(conversion.operands());
    }
  }

  private void call(String method, List<Value> arguments) {
    out().add(method);
    inBrackets(arguments);
  }
}
