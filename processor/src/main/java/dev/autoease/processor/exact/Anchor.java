package dev.autoease.processor.exact;

import static dev.autoease.processor.curve.Exact.wideQuotient;

import dev.autoease.processor.curve.Cubic;
import java.math.BigDecimal;
import org.apache.commons.numbers.core.DD;

/**
 * A curve as seen from one parameter t, in {@code u = t' − t}. Where x(t) is flat, only distances
 * from that very point keep their digits.
 */
public record Anchor(DD t, LocalCubic x, LocalCubic y) {
  /** Returns the anchor at {@code t = top / bottom}, with every coefficient rounded once. */
  static Anchor at(Cubic x, Cubic y, BigDecimal top, BigDecimal bottom) {
    return new Anchor(wideQuotient(top, bottom), local(x, top, bottom), local(y, top, bottom));
  }

  private static LocalCubic local(Cubic cubic, BigDecimal top, BigDecimal bottom) {
    Cubic magnified = cubic.magnified(bottom);
    Cubic shifted = magnified.about(top);
    return new LocalCubic(
        wideQuotient(magnified.at(top), bottom.pow(3)),
        wideQuotient(shifted.linear(), bottom.pow(2)),
        wideQuotient(shifted.square(), bottom),
        wideQuotient(shifted.cube(), BigDecimal.ONE));
  }
}
