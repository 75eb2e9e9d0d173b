package dev.autoease.processor.plan;

import dev.autoease.processor.curve.Tangents;
import dev.autoease.processor.exact.ExactCubic;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How {@code slope} works in a cubic. y'(t) / x'(t) needs t relative to the nearest point where
 * x'(t) may vanish, to full precision however close it is. No kernel of {@code evaluate} gives
 * that.
 *
 * @param regions the stretches that each solve for t about one such point
 * @param atInflection the limit at the middle region's anchor, if that is a double
 */
public record SlopePlan(List<ExactCubic.Region> regions, OptionalDouble atInflection) {
  public static SlopePlan of(ExactCubic cubic) {
    return new SlopePlan(
        cubic.regions(),
        cubic.inflection().x().value().lo() == 0
            ? OptionalDouble.of(Tangents.of(cubic.piece()).middle().slope())
            : OptionalDouble.empty());
  }
}
