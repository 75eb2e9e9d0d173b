package dev.autoease.processor.solve.kernel;

/**
 * The inputs between one end and {@code edge}, which the main kernel is no good for, and what
 * computes them instead.
 *
 * <p>Cardano's formula leaves a sliver to a fitted program, under one guard. A table leaves one to
 * a closed form, which has a guard of its own.
 */
public record Sliver<K>(RangeEnd end, double edge, K fallback) {
  public boolean isAtStart() {
    return end == RangeEnd.START;
  }
}
