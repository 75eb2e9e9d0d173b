package dev.autoease.processor.curve;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.numbers.core.DD;

/** Helpers for exact arithmetic, and the few steps at which it has to round. */
public final class BigDecimals {
  /** Leaves twenty digits after the worst cancellation that doubles can cause. */
  public static final MathContext WIDE = new MathContext(60);

  private static final MathContext ONE_DOUBLE = new MathContext(24);

  private BigDecimals() {}

  public static BigDecimal times(int factor, BigDecimal value) {
    return value.multiply(BigDecimal.valueOf(factor));
  }

  public static double quotient(BigDecimal top, BigDecimal bottom) {
    return top.round(ONE_DOUBLE).divide(bottom.round(ONE_DOUBLE), ONE_DOUBLE).doubleValue();
  }

  /** Returns a quotient whose low part is accurate in itself, however small it is. */
  public static DD wideQuotient(BigDecimal top, BigDecimal bottom) {
    double high = quotient(top, bottom);
    return DD.ofSum(high, quotient(top.subtract(new BigDecimal(high).multiply(bottom)), bottom));
  }

  public static BigDecimal sqrt(BigDecimal value) {
    if (value.signum() == 0) {
      return value;
    }
    // BigDecimal.sqrt is slow on JDK 17, and its last digit is not the same on every JDK.
    int halfExponent = (value.precision() - value.scale()) / 2;
    BigDecimal scaled = value.round(WIDE).scaleByPowerOfTen(-2 * halfExponent);
    BigDecimal root = new BigDecimal(Math.sqrt(scaled.round(ONE_DOUBLE).doubleValue()));
    for (int step = 0; step < 2; step++) {
      root = root.add(scaled.divide(root, WIDE)).multiply(new BigDecimal("0.5"), WIDE);
    }
    return root.scaleByPowerOfTen(halfExponent);
  }
}
