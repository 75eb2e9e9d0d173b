package dev.autoease.processor.solve;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Piece;
import dev.autoease.processor.solve.exact.ExactCubic;
import dev.autoease.processor.solve.kernel.GuardedKernel;
import dev.autoease.processor.solve.kernel.Kernel;
import dev.autoease.processor.solve.search.Table;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A curve with a kernel for each of its cubics. Its other pieces need none. */
public record Solution(Curve curve, Map<Piece, Solved> cubics) {
  /** A cubic and its kernel. */
  public record Solved(ExactCubic exact, GuardedKernel guarded) {
    public Kernel kernel() {
      return guarded.kernel();
    }
  }

  public Solved solved(Piece piece) {
    return Objects.requireNonNull(cubics.get(piece));
  }

  /** Returns the curve's cubic, if that is all of it. */
  public Optional<Solved> only() {
    return curve.onlyCubic().map(this::solved);
  }

  /** Returns that cubic, unless its slope is the same everywhere. */
  public Optional<ExactCubic> onlyCurved() {
    return only().map(Solved::exact).filter(cubic -> cubic.piece().isCurved());
  }

  /** Returns the greatest bound that the check found for a kernel, or 0 if none needed checking. */
  public double checkedError() {
    return cubics.values().stream()
        .mapToDouble(each -> each.guarded().error())
        .reduce(0, Math::max);
  }

  /** Returns the curve's value, for a picture. */
  public double y(double x) {
    Piece piece = curve.pieces().stream().filter(each -> x < each.endX()).findFirst().orElse(null);
    if (piece == null || x <= curve.startX()) {
      return piece == null ? curve.atEnd() : curve.atStart();
    }
    return piece.match(
        cubic -> solved(cubic).exact().y(x), line -> line.y(x), staircase -> staircase.y(x));
  }

  public long tableCount() {
    return cubics.values().stream().filter(each -> each.kernel() instanceof Table).count();
  }
}
