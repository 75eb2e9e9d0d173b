package dev.autoease.processor.table;

import dev.autoease.processor.check.Kernel;
import dev.autoease.processor.graph.Op;
import dev.autoease.processor.graph.Program;
import java.util.List;

/**
 * Piecewise polynomials. An input's row is {@code (bits(key) >>> shift) − firstPiece}.
 *
 * @param program reads the row by {@link Op#COLUMN}
 */
public record Table(
    Program program,
    Program key,
    int shift,
    int firstPiece,
    List<double[]> rows,
    String description,
    double error)
    implements Kernel {

  public static final int MOST_BYTES = 16_000;

  public int columns() {
    return rows.get(0).length;
  }

  /**
   * Returns the rows to allocate: a power of two if that fits, since masking an index with it lets
   * the JIT drop the array's bounds checks.
   */
  public int capacity() {
    int padded = Integer.highestOneBit(2 * rows.size() - 1);
    return padded * columns() * Double.BYTES <= MOST_BYTES ? padded : rows.size();
  }

  public int bytes() {
    return capacity() * columns() * Double.BYTES;
  }
}
