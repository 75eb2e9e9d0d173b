package dev.autoease.processor.curve;

/** How large and how fine a curve may be. */
public final class Limits {
  public static final double GREATEST = 1e30;

  /** Any narrower, a piece's slope could overflow. */
  public static final double NARROWEST = 1e-100;

  public static final int MOST_CHARACTERS = 200_000;
  public static final int MOST_PIECES = 1_000;

  /** Floats still tell the edges of so many steps apart. */
  public static final int MOST_STEPS = 1_000_000;

  private Limits() {}
}
