package dev.autoease.processor.solve.kernel;

import dev.autoease.processor.solve.exact.BranchPoints;
import dev.autoease.processor.solve.exact.Span;
import org.apache.commons.numbers.core.DD;

/** One end of a span, from which distances can be measured without losing digits. */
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
  public Expr distance(Span span, double gap) {
    return (this == START ? Expr.X.minus(span.from()) : Expr.of(span.to()).minus(Expr.X)).plus(gap);
  }

  /** Returns the x that is {@code distance} inside this end, kept within the span. */
  public DD inside(Span span, double distance) {
    if (distance >= span.width()) {
      return DD.of(this == START ? span.to() : span.from());
    }
    double kept = Math.max(0, distance);
    return this == START ? DD.ofSum(span.from(), kept) : DD.ofDifference(span.to(), kept);
  }
}
