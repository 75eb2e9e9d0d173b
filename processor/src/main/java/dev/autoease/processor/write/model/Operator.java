package dev.autoease.processor.write.model;

/** What an operation does. The arithmetic is that of IEEE 754, with NaN and −0 as on the JVM. */
public enum Operator {
  PLUS,
  MINUS,
  TIMES,
  /** Rounds towards 0 for whole numbers. */
  OVER,
  SHIFT_RIGHT,
  /** The bits that both operands have. */
  MASK,
  BELOW,
  AT_MOST,
  EQUAL,
  AT_LEAST,
  ABOVE,
  AND,
  /** The second operand if the first is true, and else the third. */
  CHOICE,
  /** An array's element at an index. */
  ELEMENT,
  /** The operand as the operation's type: to the nearest, or towards 0 for a whole number. */
  CONVERT,
  ABS,
  SQRT,
  FLOOR,
  MIN,
  MAX,
  /** The first operand, with the second one's sign. */
  WITH_SIGN,
  IS_NAN,
  /** A float's bits as an int. Every NaN has the same. */
  TO_BITS
}
