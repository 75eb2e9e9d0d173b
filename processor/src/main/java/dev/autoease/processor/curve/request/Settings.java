package dev.autoease.processor.curve.request;

import java.util.Set;

/**
 * The members of an annotation that shape the generated code. The enums are copies of the
 * annotation's, since the processor's jar has to work without that one.
 */
public record Settings(double tolerance, Strategy strategy, Outside outside, Set<Extra> extras) {
  public static final double TIGHTEST = 1e-14;
  public static final double LOOSEST = 1e-2;

  /** The float overload may be off by this much more than the tolerance. */
  public static final double FLOAT_SLACK = 1.2e-7;

  public static final Settings DEFAULT =
      new Settings(TIGHTEST, Strategy.ALGEBRAIC, Outside.CLAMP, Set.of());

  /** How {@code evaluate} computes the curve. */
  public enum Strategy {
    ALGEBRAIC,
    TABLE
  }

  /** What inputs below 0 and above 1 give. */
  public enum Outside {
    CLAMP,
    EXTRAPOLATE
  }

  public boolean extrapolates() {
    return outside == Outside.EXTRAPOLATE;
  }

  public boolean has(Extra extra) {
    return extras.contains(extra);
  }
}
