package dev.autoease.processor.solve.search;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.kernel.AccuracyTarget;
import dev.autoease.processor.solve.kernel.GuardedKernel;
import dev.autoease.processor.solve.kernel.Op;
import dev.autoease.processor.solve.kernel.Program;
import dev.autoease.processor.solve.kernel.RangeEnd;
import dev.autoease.processor.solve.kernel.Sliver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Finds the table that is quickest to read. Each family of tables has a cost that is known before
 * it is filled, so the families are tried from the cheapest up, until one passes the check.
 */
public final class TableSearch {
  private static final int HIGHEST_DEGREE = 12;

  /** How much of the range, at the end with a branch point, may be left to the closed form. */
  private static final List<Double> SLIVERS = List.of(1.0 / 64, 1.0 / 16);

  /** What a mispredicted branch costs, where an addition costs 1. */
  private static final double SURPRISE_COST = 40;

  private record Attempt(double cost, Supplier<Optional<GuardedKernel>> search) {}

  private final int mostBytes;
  private final List<Attempt> attempts = new ArrayList<>();

  private TableSearch(int mostBytes) {
    this.mostBytes = mostBytes;
  }

  /** Returns a table that is quicker than the closed form, if there is one. */
  public static Optional<GuardedKernel> cheapest(
      AccuracyTarget target, int mostBytes, GuardedKernel closed) {
    TableSearch search = new TableSearch(mostBytes);
    TableAxis.of(target.curve()).forEach(axis -> search.add(target, axis, 0, Optional::of));
    // Where the table hands over to the closed form, the result can step back by the sum of their
    // errors. On a monotonic curve, that must be within the fall that is allowed.
    if (suitsSliver(target, closed) && target.allowed() + closed.error() <= target.fall()) {
      SLIVERS.forEach(width -> search.addBesideSliver(target, width, closed));
    }
    return search.attempts.stream()
        .filter(attempt -> attempt.cost() < closed.kernel().program().cost())
        .sorted(Comparator.comparingDouble(Attempt::cost))
        .flatMap(attempt -> attempt.search().get().stream())
        .findFirst();
  }

  /**
   * Whether the closed form may take over one end of the range from a table. A table of floats
   * always allows that. A table of doubles needs a whole curve whose closed form is in doubles too,
   * and has no cube root: that needs {@code long} arithmetic, which a table would otherwise spare
   * GWT's users.
   */
  private static boolean suitsSliver(AccuracyTarget target, GuardedKernel closed) {
    Program program = closed.kernel().program();
    return target.arithmetic() == Precision.FLOAT
        || (target.curve().piece().isWhole()
            && program.arithmetic() == Precision.DOUBLE
            && program.nodes().stream().noneMatch(node -> node.op() == Op.CUBE_ROOT_SEED));
  }

  /**
   * Adds tables of even pieces that leave {@code width} at the harder end to the closed form. Even
   * pieces are the quickest to find, and often only the few at that end miss the tolerance.
   */
  private void addBesideSliver(AccuracyTarget target, double width, GuardedKernel closed) {
    RangeEnd end = TableAxis.hardEnd(target.curve());
    double edge = end.inside(target.curve().span(), width).hi();
    add(
        target.beyond(end, edge),
        TableAxis.even(target.curve().span()),
        width * (closed.kernel().program().cost() + SURPRISE_COST),
        table ->
            Optional.of(table.with(new Sliver<>(end, edge, closed)))
                .filter(each -> table.low() < edge && edge < table.high()));
  }

  private void add(
      AccuracyTarget target,
      TableAxis axis,
      double extraCost,
      Function<GuardedKernel, Optional<GuardedKernel>> finish) {
    for (int degree = 1; degree <= HIGHEST_DEGREE; degree++) {
      for (boolean centred : new boolean[] {false, true}) {
        TableFamily family = new TableFamily(target, axis, degree, centred);
        attempts.add(
            new Attempt(
                family.cost() + extraCost,
                () -> family.smallest(mostBytes).map(target::guard).flatMap(finish)));
      }
    }
  }
}
