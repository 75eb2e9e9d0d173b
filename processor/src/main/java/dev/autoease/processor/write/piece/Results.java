package dev.autoease.processor.write.piece;

import dev.autoease.processor.curve.Extent;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.piece.Narrowing;
import dev.autoease.processor.solve.piece.RangeClamp;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.Term;

/** Gives results the type of their method, and keeps them in the curve's range. */
public record Results(Narrowing narrowing) {
  public String literal(double value) {
    return Code.literal(narrowing.nearest(value), narrowing.result());
  }

  /** Returns a double expression as the result's type. */
  public String cast(Term expression) {
    return narrowing.result() == Precision.DOUBLE
        ? expression.text()
        : "(float) " + expression.asOperand();
  }

  /** Returns an expression for values in that extent, clamped if it must be. */
  public String within(Extent extent, String expression) {
    return clampByCalls(narrowing.clampFor(extent), expression);
  }

  /** Returns the form of a clamp that has vector instructions. */
  public static String clampByCalls(RangeClamp clamp, String y) {
    String text = y;
    for (RangeClamp.Bound bound : clamp.bounds()) {
      text =
          (bound.isLower() ? "Math.max(" : "Math.min(")
              + text
              + ", "
              + Code.literal(bound.value(), clamp.type())
              + ")";
    }
    return text;
  }

  /** Returns the form that is faster for one value. It gives {@code inside} between the bounds. */
  public static String clampByBranches(RangeClamp clamp, String y, String inside) {
    StringBuilder text = new StringBuilder();
    for (RangeClamp.Bound bound : clamp.bounds()) {
      String limit = Code.literal(bound.value(), clamp.type());
      text.append(y + (bound.isLower() ? " <= " : " >= ") + limit + " ? " + limit + " : ");
    }
    return text + inside;
  }
}
