package dev.autoease.processor.solve.search;

import dev.autoease.processor.solve.kernel.Kernel;
import dev.autoease.processor.solve.kernel.Op;
import dev.autoease.processor.solve.kernel.Program;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Piecewise polynomials.
 *
 * @param program reads an input's row by {@link Op#COLUMN}
 * @param mostBytes the limit on its size in memory
 * @param centreStep if present, the last column is this times the piece's number plus ½
 */
public record Table(
    Program program,
    Grid grid,
    List<double[]> rows,
    int mostBytes,
    OptionalDouble centreStep,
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
    return rowCount * columns() * program.arithmetic().bytes();
  }
}
