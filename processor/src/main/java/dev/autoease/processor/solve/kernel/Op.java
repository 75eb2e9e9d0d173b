package dev.autoease.processor.solve.kernel;

/** An operation of a kernel, with what it costs. All give the same bits on every JVM from 17 on. */
public enum Op {
  /** The method's argument. */
  INPUT(0, 0, 1),
  CONSTANT(0, 0, 3),
  /** The entry of the current table row whose column is the node's constant. */
  COLUMN(5, 1, 8),
  ADD(2, 1, 1),
  SUBTRACT(2, 1, 1),
  MULTIPLY(3, 1, 1),
  DIVIDE(13, 4, 1),
  SQRT(20, 4, 3),
  ABS(2, 1, 3),

  /** 1, with the operand's sign. */
  SIGN(8, 2, 4),
  /** The operand to the power −⅓ within 3.6%, from its bits. */
  CUBE_ROOT_SEED(16, 4, 14),
  /** The operand itself, declared off by at most the node's constant, relatively. */
  APPROXIMATE(0, 0, 0);

  /** {@link #CUBE_ROOT_SEED} is these bits less a third of the operand's. */
  public static final long SEED_BITS = 0x553EE80000000000L;

  /** Cycles until the result is ready, on a recent x86. */
  final int latency;

  /** Issue slots used, with an addition as 1. */
  final int work;

  /** Bytes of bytecode, without the operands. */
  final int bytes;

  Op(int latency, int work, int bytes) {
    this.latency = latency;
    this.work = work;
    this.bytes = bytes;
  }

  boolean rounds() {
    return this == ADD || this == SUBTRACT || this == MULTIPLY || this == DIVIDE || this == SQRT;
  }

  public static double seed(double value) {
    return Double.longBitsToDouble(SEED_BITS - Double.doubleToRawLongBits(value) / 3);
  }
}
