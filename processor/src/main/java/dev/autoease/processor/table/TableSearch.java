package dev.autoease.processor.table;

import dev.autoease.processor.check.AccuracyTarget;
import dev.autoease.processor.check.GuardedKernel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the table that is quickest to read. */
public final class TableSearch {
  private static final int MOST_BYTES = 16_000;
  private static final int HIGHEST_DEGREE = 12;

  private TableSearch() {}

  public static Optional<GuardedKernel> cheapest(AccuracyTarget target, double costToBeat) {
    List<TableFamily> families = new ArrayList<>();
    for (TableAxis axis : TableAxis.of(target.curve())) {
      for (int degree = 1; degree <= HIGHEST_DEGREE; degree++) {
        families.add(new TableFamily(target, axis, degree, false));
        families.add(new TableFamily(target, axis, degree, true));
      }
    }
    families.removeIf(family -> family.cost() >= costToBeat);
    families.sort(Comparator.comparingDouble(TableFamily::cost));
    for (TableFamily family : families) {
      Optional<Table> table = family.smallest(MOST_BYTES);
      if (table.isPresent()) {
        return table.map(target::guard);
      }
    }
    return Optional.empty();
  }
}
