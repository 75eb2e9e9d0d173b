package dev.autoease.processor.table;

import dev.autoease.processor.curve.BranchPoints;
import dev.autoease.processor.curve.ExactCurve;
import dev.autoease.processor.fit.RangeEnd;
import dev.autoease.processor.fit.Spacing;
import dev.autoease.processor.fit.Variable;
import dev.autoease.processor.graph.Expr;
import java.util.ArrayList;
import java.util.List;

/**
 * How a table cuts up the range: by the leading bits of {@code variable + offset}. A sum that stays
 * within one power of two gives even pieces. A small offset gives pieces that halve in width
 * towards the variable's low end, which suits a branch point there.
 */
public record TableAxis(Variable variable, double offset, boolean graded) {
  private static final int[] OCTAVES = {2, 4, 6, 9, 12, 16, 22, 30, 40};

  /** A branch point further away than this is no reason to change the variable. */
  private static final double NEAR = 0.5;

  /**
   * Returns the axes worth trying. A root for each end is not: that is slower than a closed form.
   */
  public static List<TableAxis> of(ExactCurve curve) {
    BranchPoints branchPoints = curve.branchPoints();
    List<TableAxis> axes = new ArrayList<>();
    axes.add(even(Variable.plain(0, Spacing.EVEN)));
    RangeEnd end = RangeEnd.nearest(branchPoints);
    double gap = end.gap(branchPoints);
    if (gap == Double.POSITIVE_INFINITY) {
      end = curve.inflection().x().value().hi() < 0.5 ? RangeEnd.START : RangeEnd.FINISH;
    }
    addGraded(distance(end), axes);
    if (gap < NEAR) {
      Variable root = Variable.root(end, gap, 1, -1);
      axes.add(even(root));
      addGraded(root, axes);
    }
    return axes;
  }

  private static TableAxis even(Variable variable) {
    return new TableAxis(variable, 1 - variable.low(), false);
  }

  private static void addGraded(Variable variable, List<TableAxis> axes) {
    for (int octaves : OCTAVES) {
      axes.add(new TableAxis(variable, Math.scalb(1.0, -octaves), true));
    }
  }

  private static Variable distance(RangeEnd end) {
    String name = end == RangeEnd.START ? "x" : "1 - x";
    Expr distance = end.distance(0).named("v");
    return new Variable(name, distance, null, 0, 1, 0, Spacing.EVEN, v -> List.of(end.inside(v)));
  }

  Expr key() {
    return variable.expr().plus(offset);
  }

  /** Returns the piece in which the variable has this value. Rounding keeps the pieces in order. */
  int piece(double value, int shift) {
    return (int) (Double.doubleToRawLongBits(value + offset) >> shift);
  }

  /** Returns the variable's value where a piece starts. */
  double start(int piece, int shift) {
    return Double.longBitsToDouble((long) piece << shift) - offset;
  }
}
