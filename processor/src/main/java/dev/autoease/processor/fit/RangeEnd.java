package dev.autoease.processor.fit;

import dev.autoease.processor.exact.BranchPoints;
import dev.autoease.processor.graph.Expr;
import org.apache.commons.numbers.core.DD;

/** One end of [0, 1], from which distances can be measured without losing digits. */
public enum RangeEnd {
  START,
  FINISH;

  /** Returns the end that a real branch point is nearer to. */
  public static RangeEnd nearest(BranchPoints branchPoints) {
    return branchPoints.startGap() <= branchPoints.endGap() ? START : FINISH;
  }

  public double gap(BranchPoints branchPoints) {
    return this == START ? branchPoints.startGap() : branchPoints.endGap();
  }

  /** Returns how far the input is from a point {@code gap} beyond this end. */
  public Expr distance(double gap) {
    return (this == START ? Expr.X : Expr.of(1).minus(Expr.X)).plus(gap);
  }

  /** Returns the x that is {@code distance} inside this end, kept within [0, 1]. */
  public DD inside(double distance) {
    double kept = Math.max(0, Math.min(distance, 1));
    return this == START ? DD.of(kept) : DD.ofDifference(1, kept);
  }
}
