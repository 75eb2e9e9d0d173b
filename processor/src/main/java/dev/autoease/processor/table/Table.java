package dev.autoease.processor.table;

import dev.autoease.processor.check.Kernel;
import dev.autoease.processor.graph.Op;
import dev.autoease.processor.graph.Program;
import java.util.List;

/**
 * Piecewise polynomials.
 *
 * @param program reads an input's row by {@link Op#COLUMN}
 * @param mostBytes the limit on its size in memory
 */
public record Table(
    Program program,
    Grid grid,
    List<double[]> rows,
    int mostBytes,
    String description,
    double error)
    implements Kernel {
  public int columns() {
    return rows.get(0).length;
  }

  /**
   * Returns the rows to allocate: a power of two if that fits, since masking an index with it lets
   * the JIT drop the array's bounds checks.
   */
  public int capacity() {
    int padded = Integer.highestOneBit(2 * rows.size() - 1);
    return bytes(padded) <= mostBytes ? padded : rows.size();
  }

  public int bytes() {
    return bytes(capacity());
  }

  private int bytes(int rowCount) {
    return rowCount * columns() * Double.BYTES;
  }
}
