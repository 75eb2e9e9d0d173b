package dev.autoease.processor.model;

import java.util.Set;

/** The members of an annotation that shape the generated code. */
public record Settings(double tolerance, boolean table, boolean extrapolate, Set<Extra> extras) {
  public static final double TIGHTEST = 1e-14;
  public static final double LOOSEST = 1e-2;

  public boolean has(Extra extra) {
    return extras.contains(extra);
  }
}
