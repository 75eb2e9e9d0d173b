package dev.autoease.processor.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints numbers. {@code Double.toString} will not do: its digits differ between JDK 17 and 25. */
public final class Decimals {
  /** Every decimal this short survives a trip through a normal double. */
  private static final int SAFE_DIGITS = 15;

  private static final int SAFE_FLOAT_DIGITS = 6;

  private Decimals() {}

  /** Returns the shortest decimal that reads back as {@code value}, valid in Java and in CSS. */
  public static String shortest(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = Math.abs(value) < Double.MIN_NORMAL ? 1 : SAFE_DIGITS; ; digits++) {
      String text = spell(exact, digits);
      if (Double.parseDouble(text) == value) {
        return text;
      }
    }
  }

  /** Returns the shortest decimal that reads back as the finite {@code value}. */
  public static String shortestFloat(float value) {
    for (int digits = Math.abs(value) < Float.MIN_NORMAL ? 1 : SAFE_FLOAT_DIGITS; ; digits++) {
      String text = rounded(value, digits);
      if (Float.parseFloat(text) == value) {
        return text;
      }
    }
  }

  /** Returns the finite {@code value} to at most that many significant digits. */
  public static String rounded(double value, int digits) {
    return spell(new BigDecimal(value), digits);
  }

  /** Returns a bound to three digits, rounded up by anything more than a double's own rounding. */
  public static String bound(double value) {
    BigDecimal meant = new BigDecimal(value, new MathContext(SAFE_DIGITS));
    return spell(meant.round(new MathContext(3, RoundingMode.CEILING)), 3);
  }

  /** Returns the finite {@code value} to at most that many places after the point. */
  public static String fixed(double value, int places) {
    return new BigDecimal(value)
        .setScale(places, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /**
   * Returns the shortest percentage that is exactly a decimal which reads back as {@code value}.
   */
  public static String percentage(double value) {
    return spell(new BigDecimal(shortest(value)).scaleByPowerOfTen(2), 17) + "%";
  }

  private static String spell(BigDecimal exact, int digits) {
    BigDecimal value =
        exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
    int exponent = value.precision() - value.scale() - 1;
    if (exponent >= -4 && exponent < 9) {
      return value.toPlainString();
    }
    return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
