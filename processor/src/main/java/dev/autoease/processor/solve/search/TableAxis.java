package dev.autoease.processor.solve.search;

import dev.autoease.processor.solve.exact.BranchPoints;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.exact.Span;
import dev.autoease.processor.solve.kernel.RangeEnd;
import dev.autoease.processor.solve.kernel.Spacing;
import java.util.ArrayList;
import java.util.List;

/**
 * A variable, and a kind of grid over it.
 *
 * @param octaves how often the pieces halve towards the variable's 0; none for even pieces
 * @param troubleSpots the variable's values where tables have failed, and others are likeliest to
 */
record TableAxis(FitVariable variable, int octaves, List<Double> troubleSpots) {
  private static final int[] OCTAVES = {2, 4, 6, 9, 12, 16, 22, 30, 40};
  private static final int FLOAT_MANTISSA_BITS = 23;

  /** A branch point further away than this is no reason to change the variable. */
  private static final double NEAR = 0.5;

  /**
   * Returns the axes worth trying. None takes a square root at both ends, since two roots are
   * slower than the closed form.
   */
  static List<TableAxis> of(ExactCubic curve) {
    BranchPoints branchPoints = curve.branchPoints();
    List<TableAxis> axes = new ArrayList<>();
    Span span = curve.span();
    axes.add(even(span));
    RangeEnd end = hardEnd(curve);
    double gap = end.gap(branchPoints);
    addGraded(FitVariable.plain(span, end, 0, Spacing.EVEN), axes);
    if (gap < NEAR) {
      FitVariable root = FitVariable.root(span, end, gap, span.width(), -1);
      axes.add(of(root, 0));
      if (gap == 0) {
        addGraded(root, axes);
      }
    }
    return axes;
  }

  static TableAxis even(Span span) {
    return of(FitVariable.plain(span, RangeEnd.START, 0, Spacing.EVEN), 0);
  }

  /** Returns the end that a branch point is nearer to. */
  static RangeEnd hardEnd(ExactCubic curve) {
    RangeEnd end = RangeEnd.nearest(curve.branchPoints());
    if (end.gap(curve.branchPoints()) < Double.POSITIVE_INFINITY) {
      return end;
    }
    return curve.inflection().x().value().hi() < (curve.span().from() + curve.span().to()) / 2
        ? RangeEnd.START
        : RangeEnd.FINISH;
  }

  private static TableAxis of(FitVariable variable, int octaves) {
    return new TableAxis(
        variable, octaves, new ArrayList<>(List.of(variable.high(), variable.low())));
  }

  private static void addGraded(FitVariable variable, List<TableAxis> axes) {
    for (int octaves : OCTAVES) {
      axes.add(of(variable, octaves));
    }
  }

  /** Returns the grids of up to that many rows, the coarsest first. */
  List<Grid> grids(int mostRows) {
    List<Grid> grids = new ArrayList<>();
    if (octaves == 0) {
      // Each power of two is among them, as the most that a mask of that size can take.
      for (int count = 1;
          count <= mostRows;
          count += Math.max(1, Integer.highestOneBit(count) / 8)) {
        grids.add(Grid.Even.of(variable, count));
      }
      return grids;
    }
    // These rows are always masked, since NaN has a number past the last.
    for (int shift = FLOAT_MANTISSA_BITS; ; shift--) {
      Grid.Graded grid =
          new Grid.Graded(
              variable, Math.scalb(1f, Math.getExponent(variable.high()) - octaves), shift);
      if (grid.last() >= Integer.highestOneBit(mostRows)) {
        return grids;
      }
      grids.add(grid);
    }
  }
}
