package dev.autoease.processor.solve.exact;

import org.apache.commons.numbers.core.DD;

/**
 * A curve as seen from one parameter t, in {@code u = t' − t}. Where x(t) is flat, only distances
 * from that very point keep their digits.
 */
public record Anchor(DD t, LocalCubic x, LocalCubic y) {}
