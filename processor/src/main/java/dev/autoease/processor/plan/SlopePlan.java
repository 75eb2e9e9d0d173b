package dev.autoease.processor.plan;

import dev.autoease.processor.curve.Tangents;
import dev.autoease.processor.exact.Anchor;
import dev.autoease.processor.exact.ExactCubic;
import dev.autoease.processor.model.Settings.Outside;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How {@code slope} works. y'(t) / x'(t) needs t relative to the nearest point where x'(t) may
 * vanish, to full precision however close it is. No kernel of {@code evaluate} gives that.
 *
 * @param regions the stretches that each solve for t about one such point; none if y = x
 * @param atInflection the limit at the middle region's anchor, if that is a double
 */
public record SlopePlan(
    double below,
    double atStart,
    List<ExactCubic.Region> regions,
    OptionalDouble atInflection,
    double atEnd,
    double above) {
  static SlopePlan of(ExactCubic curve, Outside outside) {
    Tangents tangents = Tangents.of(curve.curve().piece());
    Anchor middle = curve.inflection();
    double run = middle.x().linear().hi();
    return new SlopePlan(
        outside == Outside.EXTRAPOLATE ? tangents.start().beyond() : 0,
        tangents.start().slope(),
        curve.curve().isIdentity() ? List.of() : curve.regions(),
        middle.x().value().lo() == 0
            ? OptionalDouble.of(
                run == 0 ? tangents.middle().slope() : middle.y().linear().hi() / run)
            : OptionalDouble.empty(),
        tangents.end().slope(),
        outside == Outside.EXTRAPOLATE ? tangents.end().beyond() : 0);
  }
}
