package dev.autoease.processor.solve;

import dev.autoease.processor.solve.exact.Anchor;
import dev.autoease.processor.solve.exact.ExactCubic;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.numbers.core.DD;

/**
 * How {@code slope} solves for t at run time, where no {@link SlopeKernel} holds. y'(t) / x'(t)
 * needs t relative to the nearest point where x'(t) may vanish, to full precision however close it
 * is. So each of the cubic's regions solves about its own anchor.
 *
 * @param atInflection the limit at the middle region's anchor, if that is a double
 * @param pockets which take precedence over the regions, and each over those after it
 */
public record SolverPlan(OptionalDouble atInflection, List<Pocket> pockets) {
  /**
   * The inputs around a level place of a steep piece. Measured from anywhere else, y'(t) there
   * would be a small difference of large terms.
   */
  public record Pocket(double from, double to, Anchor anchor) {}

  /**
   * Terms of up to this many times the scale may cancel, and their rounding stays within the
   * promise.
   */
  private static final double HARMLESS_TERMS = 40;

  public static SolverPlan of(ExactCubic cubic) {
    return new SolverPlan(
        cubic.inflection().x().value().lo() == 0
            ? OptionalDouble.of(cubic.piece().tangents().middle().slope())
            : OptionalDouble.empty(),
        pockets(cubic));
  }

  private static List<Pocket> pockets(ExactCubic cubic) {
    List<Anchor> anchors =
        new ArrayList<>(cubic.regions().stream().map(ExactCubic.Region::anchor).toList());
    List<Pocket> pockets = new ArrayList<>();
    for (Anchor anchor : cubic.levelPlaces()) {
      double distance =
          anchors.stream()
              .mapToDouble(each -> Math.abs(each.t().subtract(anchor.t()).hi()))
              .min()
              .orElseThrow();
      double terms =
          distance
              * (2 * Math.abs(anchor.y().square().hi())
                  + 3 * distance * Math.abs(anchor.y().cube().hi()));
      double run = anchor.x().linear().hi() / cubic.frame().gain();
      DD from = anchor.x().at(DD.of(-distance / 4));
      DD to = anchor.x().at(DD.of(distance / 4));
      Pocket pocket =
          new Pocket(
              from.lo() > 0 ? Math.nextUp(from.hi()) : from.hi(),
              to.lo() < 0 ? Math.nextDown(to.hi()) : to.hi(),
              anchor);
      if (run > 0
          && terms > HARMLESS_TERMS * run * cubic.piece().scale()
          && pocket.from() <= pocket.to()) {
        pockets.add(0, pocket);
        anchors.add(anchor);
      }
    }
    return pockets;
  }
}
