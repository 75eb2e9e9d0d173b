package dev.autoease.processor.read.syntax;

import dev.autoease.processor.curve.Limits;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Rejected;
import dev.autoease.processor.text.Decimals;
import dev.autoease.processor.text.Quotes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Decimal text as exact numbers. They are rounded to doubles once, after any sums. */
final class Numbers {

  /** Far more than a double can tell from exact, and few enough for any sum to be quick. */
  static final MathContext DIGITS = new MathContext(400);

  /** How CSS spells a number. */
  static final String CSS = "[+-]?(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:[eE][+-]?\\d++)?";

  static final Predicate<String> IS_CSS = Pattern.compile(CSS).asMatchPredicate();

  private Numbers() {}

  /** The double is read first, since an exponent of a billion would take BigDecimal for ever. */
  static BigDecimal parse(String text, String where) throws Rejected {
    double value = Double.parseDouble(text);
    if (Math.abs(value) > Limits.GREATEST) {
      throw new Rejected(Message.Y_OUT_OF_RANGE, "A number in " + where, Quotes.shortened(text));
    }
    return value == 0 ? BigDecimal.ZERO : new BigDecimal(text, DIGITS);
  }

  static double round(BigDecimal value, String where) throws Rejected {
    // Adding 0 turns a number that underflowed to −0 into 0.
    return within(value.doubleValue(), where) + 0.0;
  }

  /** For a number that was worked out, and so has no text to quote. */
  static double within(double value, String where) throws Rejected {
    if (Math.abs(value) > Limits.GREATEST) {
      throw new Rejected(Message.Y_OUT_OF_RANGE, "A number in " + where, Decimals.shortest(value));
    }
    return value;
  }
}
