package dev.autoease.processor.solve.search;

import dev.autoease.processor.solve.kernel.Expr;

/**
 * How a table cuts up a variable's range. Neither kind needs long arithmetic, which GWT emulates.
 */
public sealed interface Grid {
  /** Returns the number of pieces. The last reaches to the end of the range. */
  int count();

  /** Returns the variable's value where a piece after the first starts. */
  double start(int piece);

  /** Returns the sum or product that numbers the pieces. */
  Expr key();

  /** Pieces of one width, numbered by the whole part of {@link #key}. */
  record Even(FitVariable variable, int count, double scale) implements Grid {
    static Even of(FitVariable variable, int count) {
      // x itself stays below 1. Any other variable may reach its end, or round past it.
      double top = variable.expr() == Expr.X && variable.high() == 1 ? count : count - 1.0 / 64;
      return new Even(variable, count, (float) (top / (variable.high() - variable.low())));
    }

    @Override
    public double start(int piece) {
      return variable.low() + piece / scale;
    }

    @Override
    public Expr key() {
      return variable.expr().minus(variable.low()).times(scale);
    }
  }

  /**
   * Pieces that halve in width towards 0, which suits a branch point there. They are numbered by
   * the bits of {@link #key} as a float, shifted right, less {@link #first}.
   */
  record Graded(FitVariable variable, float offset, int shift) implements Grid {
    public int first() {
      return Float.floatToIntBits(offset) >> shift;
    }

    /** Returns the greatest number that an input gets, with room for rounding. */
    int last() {
      return number(variable.high() * (1 + 0x1p-20));
    }

    /** A last piece too thin to fit is left to the one before it. */
    @Override
    public int count() {
      int last = last();
      boolean thin =
          last > 0 && variable.high() - start(last) < (start(last + 1) - start(last)) / 16;
      return thin ? last : last + 1;
    }

    /** The key rounds to the nearest float, so a piece starts half a step early. */
    @Override
    public double start(int piece) {
      float key = Float.intBitsToFloat((first() + piece) << shift);
      return ((double) key + Math.nextDown(key)) / 2 - offset;
    }

    @Override
    public Expr key() {
      return variable.expr().plus(offset);
    }

    private int number(double value) {
      return (Float.floatToIntBits((float) (value + offset)) >> shift) - first();
    }
  }
}
