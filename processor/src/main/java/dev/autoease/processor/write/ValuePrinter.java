package dev.autoease.processor.write;

import dev.autoease.processor.write.model.Value;
import dev.autoease.processor.write.model.Value.Call;
import dev.autoease.processor.write.model.Value.Literal;
import dev.autoease.processor.write.model.Value.Operation;
import dev.autoease.processor.write.model.Value.RootGuess;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Prints values with just the brackets that keep their order of operations. A long formula breaks
 * at its sums. A language adds its own words.
 */
public abstract class ValuePrinter {
  /** How tightly an expression holds together, from the weakest. */
  protected enum Strength {
    CHOICE,
    AND,
    COMPARISON,
    BITS,
    SUM,
    PRODUCT,
    ATOM;

    private Strength next() {
      return Stream.of(values()).filter(each -> each.compareTo(this) > 0).findFirst().orElse(ATOM);
    }
  }

  public static final int CONTINUATION = 4;

  /** Room for the brackets that may close after a term. */
  private static final int CLOSING = 4;

  private static final int NO_BREAKS = -1;

  /**
   * Finding a line break prints each term several times, and finding the shortest digits is slow.
   */
  private final Map<Literal, String> literals = new HashMap<>();

  private final int width;
  private Listing out;

  /** The indent of a line that a break would start here. */
  private int hang = NO_BREAKS;

  /** Prints lines of up to {@code width} characters after their block's indent. */
  protected ValuePrinter(Listing out, int width) {
    this.out = out;
    this.width = width;
  }

  /** Returns a literal of a floating-point type, which may be infinite. */
  protected abstract String digits(Literal literal);

  protected abstract String rootGuess(RootGuess guess);

  /** Prints an operation that is neither arithmetic, a comparison nor an array's element. */
  protected abstract void operation(Operation operation);

  /** Returns what the language writes in the value's place, such as one without a conversion. */
  protected abstract Value asWritten(Value value);

  /** Prints a sum's sign together with a line break. */
  protected abstract void breakAt(String sign, int spaces);

  /** Prints an argument of a call. */
  protected void argument(Call call, Value argument) {
    print(argument);
  }

  protected final Listing out() {
    return out;
  }

  protected final void print(Value value) {
    print(value, Strength.CHOICE);
  }

  /** Prints the value with a break before each term of a sum that would pass the line's end. */
  public final void printInLines(Value value) {
    hanging(CONTINUATION, () -> print(value));
  }

  /** Returns the value without a break in its sums. */
  public final String flat(Value value) {
    Listing outer = out;
    out = new Listing();
    hanging(NO_BREAKS, () -> print(value));
    String text = out.text();
    out = outer;
    return text;
  }

  /** Prints the value, in brackets if it is weaker than that. */
  protected final void print(Value given, Strength weakest) {
    Value value = asWritten(given);
    if (strength(value).compareTo(weakest) < 0) {
      inBrackets(List.of(value));
    } else if (value instanceof Literal literal) {
      out.add(
          literal.type().isFloating()
              ? literals.computeIfAbsent(literal, this::digits)
              : String.valueOf((int) literal.value()));
    } else if (value instanceof RootGuess guess) {
      out.add(rootGuess(guess));
    } else if (value instanceof Variable variable) {
      out.add(variable.name());
    } else if (value instanceof Call call) {
      call(call);
    } else {
      common((Operation) value);
    }
  }

  protected final void inBrackets(List<Value> values) {
    out.add("(");
    commas(values, this::print);
    out.add(")");
  }

  /** Prints two operands around a sign. Floating-point operations do not regroup. */
  protected final void infix(Operation operation, String sign) {
    Strength strength = strength(operation);
    boolean bits = strength == Strength.BITS;
    Value right = operation.operands().get(1);
    // Few readers know how strong the operators on bits are.
    print(operation.operands().get(0), bits ? Strength.ATOM : strength);
    boolean breaks =
        strength == Strength.SUM && operation.type().isFloating() && breaksBefore(right);
    if (breaks) {
      breakAt(sign, hang);
    } else {
      out.add(" " + sign + " ");
    }
    Strength next = bits ? Strength.ATOM : strength.next();
    hanging(breaks ? hang + CONTINUATION : hang, () -> print(right, next));
  }

  private boolean breaksBefore(Value term) {
    return hang != NO_BREAKS
        && (out.hangsBeyond(hang)
            || out.column() + " + ".length() + flat(term).length() + CLOSING > width);
  }

  private void common(Operation operation) {
    switch (operation.operator()) {
      case PLUS -> infix(operation, "+");
      case MINUS -> infix(operation, "-");
      case TIMES -> infix(operation, "*");
      case OVER -> infix(operation, "/");
      case BELOW -> infix(operation, "<");
      case AT_MOST -> infix(operation, "<=");
      case EQUAL -> infix(operation, "==");
      case AT_LEAST -> infix(operation, ">=");
      case ABOVE -> infix(operation, ">");
      case AND -> infix(operation, "&&");
      case ELEMENT -> {
        print(operation.operands().get(0), Strength.ATOM);
        out.add("[");
        print(operation.operands().get(1));
        out.add("]");
      }
      default -> operation(operation);
    }
  }

  private void call(Call call) {
    out.add(call.method() + "(");
    for (int row = 0; row < call.rows().size(); row++) {
      if (call.rows().size() > 1) {
        out.add(row == 0 ? "" : ",").hang(CONTINUATION);
      }
      commas(call.rows().get(row), each -> argument(call, each));
    }
    out.add(")");
  }

  private void commas(List<Value> values, Consumer<Value> each) {
    for (int i = 0; i < values.size(); i++) {
      out.add(i == 0 ? "" : ", ");
      each.accept(values.get(i));
    }
  }

  private void hanging(int spaces, Runnable printing) {
    int outer = hang;
    hang = spaces;
    printing.run();
    hang = outer;
  }

  private Strength strength(Value value) {
    if (!(value instanceof Operation operation)) {
      return Strength.ATOM;
    }
    return switch (operation.operator()) {
      case CHOICE -> Strength.CHOICE;
      case AND -> Strength.AND;
      case BELOW, AT_MOST, EQUAL, AT_LEAST, ABOVE -> Strength.COMPARISON;
      case SHIFT_RIGHT, MASK -> Strength.BITS;
      case PLUS, MINUS -> Strength.SUM;
      case TIMES, OVER -> Strength.PRODUCT;
      default -> Strength.ATOM;
    };
  }
}
