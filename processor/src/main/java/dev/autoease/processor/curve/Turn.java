package dev.autoease.processor.curve;

import static dev.autoease.processor.curve.BigDecimals.WIDE;
import static dev.autoease.processor.curve.BigDecimals.times;
import static java.math.BigDecimal.ONE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A peak or a dip.
 *
 * @param escapes whether a peak is above 1, or a dip below 0
 * @param excess by how much, which y alone may be too coarse to tell
 */
public record Turn(boolean peak, double x, double y, boolean escapes, double excess) {
  /** Returns a turn at a point that was declared. */
  static Turn at(boolean peak, double x, double y) {
    double excess = peak ? y - 1 : -y;
    return new Turn(peak, x, y, excess > 0, excess);
  }

  /** Returns those inside a piece, decided from the signs of exact expressions. */
  static List<Turn> of(CubicPiece piece) {
    // With s = t / (1 − t), y'(t) has the sign of a + 2bs + cs², and s covers all positive numbers.
    Cubic y = piece.y();
    BigDecimal a = y.linear();
    BigDecimal b = a.add(y.square());
    BigDecimal c = y.reversed().linear();
    if (y.discriminant().signum() <= 0 || y.neverFalls()) {
      return List.of();
    }
    boolean falling = b.signum() < 0;
    BigDecimal root = BigDecimals.sqrt(y.discriminant());
    BigDecimal large = falling ? root.subtract(b) : root.add(b).negate();
    List<Turn> turns = new ArrayList<>();
    if (a.signum() == large.signum()) {
      turns.add(inside(piece, falling, a, large));
    }
    if (c.signum() == large.signum()) {
      turns.add(inside(piece, !falling, large, c));
    }
    return List.copyOf(turns);
  }

  /** Returns the turn at {@code s = ahead / behind}. */
  private static Turn inside(CubicPiece piece, boolean peak, BigDecimal ahead, BigDecimal behind) {
    BigDecimal t = ahead.divide(ahead.add(behind), WIDE);
    BigDecimal rest = behind.divide(ahead.add(behind), WIDE);
    // A peak is a dip of 1 − y, seen from the end.
    Cubic y = peak ? piece.y().reversed() : piece.y();
    BigDecimal start =
        peak ? ONE.subtract(new BigDecimal(piece.endY())) : new BigDecimal(piece.startY());
    boolean escapes = dipsBelowZero(start, y);
    BigDecimal clearance = start.add(y.at(peak ? rest : t));
    clearance = escapes ? clearance : clearance.max(BigDecimal.ZERO);
    return new Turn(
        peak,
        piece.x().at(t).add(new BigDecimal(piece.startX())).round(WIDE).doubleValue(),
        (peak ? ONE.subtract(clearance) : clearance).round(WIDE).doubleValue(),
        escapes,
        clearance.negate().round(WIDE).doubleValue());
  }

  /** A cubic's two turns are at {@code (mean ± 2·discriminant^1.5) / 27·cube²}. */
  private static boolean dipsBelowZero(BigDecimal start, Cubic y) {
    if (y.cube().signum() == 0) {
      return times(4, start).multiply(y.square()).compareTo(y.linear().pow(2)) < 0;
    }
    BigDecimal mean = y.scaledInflection().add(times(27, start).multiply(y.cube().pow(2)));
    return mean.signum() < 0 || mean.pow(2).compareTo(times(4, y.discriminant().pow(3))) < 0;
  }
}
