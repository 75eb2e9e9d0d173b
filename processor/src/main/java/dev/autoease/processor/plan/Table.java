package dev.autoease.processor.plan;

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

  public int bytes() {
    return rows.size() * columns() * Double.BYTES;
  }
}
