package dev.autoease.processor.curve;

import static dev.autoease.processor.curve.Exact.WIDE;
import static dev.autoease.processor.curve.Exact.times;
import static java.math.BigDecimal.ONE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Where a curve turns and how far it reaches, decided from signs of exact expressions.
 *
 * @param turns in order of x; none if the curve is monotonic
 */
public record Extent(List<Turn> turns) {
  /**
   * A peak or a dip.
   *
   * @param escapes whether a peak is above 1, or a dip below 0
   * @param excess by how much, which y alone may be too coarse to tell
   */
  public record Turn(boolean peak, double x, double y, boolean escapes, double excess) {}

  public static Extent of(Curve curve) {
    // With s = t / (1 − t), y'(t) has the sign of a + 2bs + cs², and s covers all positive numbers.
    BigDecimal a = new BigDecimal(curve.y1());
    BigDecimal b = new BigDecimal(curve.y2()).subtract(a);
    BigDecimal c = ONE.subtract(new BigDecimal(curve.y2()));
    BigDecimal discriminant = b.multiply(b).subtract(a.multiply(c));
    if (discriminant.signum() <= 0 || (a.signum() >= 0 && b.signum() >= 0 && c.signum() >= 0)) {
      return new Extent(List.of());
    }
    boolean falling = b.signum() < 0;
    BigDecimal root = Exact.sqrt(discriminant);
    BigDecimal large = falling ? root.subtract(b) : root.add(b).negate();
    List<Turn> turns = new ArrayList<>();
    if (a.signum() == large.signum()) {
      turns.add(turn(curve, falling, a, large));
    }
    if (c.signum() == large.signum()) {
      turns.add(turn(curve, !falling, large, c));
    }
    turns.sort(Comparator.comparingDouble(Turn::x));
    return new Extent(List.copyOf(turns));
  }

  /** Returns the turn at {@code s = ahead / behind}. */
  private static Turn turn(Curve curve, boolean peak, BigDecimal ahead, BigDecimal behind) {
    BigDecimal t = ahead.divide(ahead.add(behind), WIDE);
    BigDecimal rest = behind.divide(ahead.add(behind), WIDE);
    Cubic y = peak ? curve.y().reversed() : curve.y();
    BigDecimal fromBound = y.at(peak ? rest : t);
    return new Turn(
        peak,
        curve.x().at(t).round(WIDE).doubleValue(),
        (peak ? ONE.subtract(fromBound) : fromBound).round(WIDE).doubleValue(),
        goesNegative(y),
        fromBound.negate().round(WIDE).doubleValue());
  }

  /** Whether y(t) &lt; 0 somewhere: y(t) has the sign of {@code s² + 3·y2·s + 3·y1}. */
  private static boolean goesNegative(Cubic y) {
    BigDecimal tripleY2 = y.square().add(times(2, y.linear()));
    return y.linear().signum() < 0
        || (tripleY2.signum() < 0 && tripleY2.pow(2).compareTo(times(4, y.linear())) > 0);
  }

  public boolean isMonotonic() {
    return turns.isEmpty();
  }

  /** Returns the turns outside [0, 1]. */
  public List<Turn> overshoots() {
    return turns.stream().filter(Turn::escapes).toList();
  }

  /** Returns the least value over [0, 1], to the nearest double. */
  public double min() {
    // Adding 0 turns a dip that underflowed to −0 into 0.
    return overshoots().stream().mapToDouble(Turn::y).reduce(0, Math::min) + 0.0;
  }

  /** Returns the greatest value over [0, 1], to the nearest double. */
  public double max() {
    return overshoots().stream().mapToDouble(Turn::y).reduce(1, Math::max);
  }
}
