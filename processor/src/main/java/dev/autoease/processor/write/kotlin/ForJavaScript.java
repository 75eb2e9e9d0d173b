package dev.autoease.processor.write.kotlin;

import dev.autoease.processor.write.model.Method;

/**
 * What common code needs on JS, where a Float is an unrounded double and a Long is an object. The
 * other compilers fold the test for it away.
 */
final class ForJavaScript {
  /** The function that a cube root starts from. */
  static final String ROOT_GUESS = "rootGuess";

  /** Starts a staircase's float overload, which has other edges than the double one. */
  static final String WHY_BITS = "// On JS, a Float is rounded only on its way through its bits.\n";

  /**
   * A cube root's first guess, given the function's name. It has to have all of Java's bits, since
   * a guess that moves in steps would make a rising curve fall at each of them.
   */
  static final String ROOT_GUESS_FUNCTION =
      """

      /**
       * Returns the number whose bits are `highBits` and 32 zeros, plus `sign` times a third of the bits
       * of `a`. That is about the cube root of `a`, or the inverse of that.
       */
      private fun %s(a: {kotlin.Double}, highBits: {kotlin.Int}, sign: {kotlin.Int}): {kotlin.Double} {
        val isJs = 0.1f.toDouble() == 0.1 // Only there is a Float a Double.
        if (!isJs || !(a > 1e-300)) {
          return {kotlin.Double}.{kotlin.fromBits}((highBits.toLong() shl 32) + sign * (a.{kotlin.toBits}() / 3))
        }
        // JS is slow at a Long, so there the very same number comes from steps that do not round.
        // A factor of 8 in a is one of 2 in the result.
        var rest = {kotlin.math.min}(a, {kotlin.Double}.MAX_VALUE)
        var scale = 1.0
        while (rest >= 16777216.0) { rest /= 16777216.0; scale *= 256.0 }
        while (rest >= 8.0) { rest /= 8.0; scale *= 2.0 }
        while (rest < 1.0) { rest *= 8.0; scale /= 2.0 }
        // An exponent counts 2^52 in the bits, which is 1 more than a multiple of 3.
        val unit = 4503599627370496.0
        val exponent = if (rest < 2.0) 0 else if (rest < 4.0) 1 else 2
        val fraction = (rest / (1 shl exponent) - 1.0) * unit
        val third = exponent * ((unit - 1.0) / 3.0) + {kotlin.math.floor}((exponent + fraction) / 3.0)
        // The result's bits, in such units, above those of 0.5. The bits of 1 are 3 times 0x155 units.
        val above = (highBits + sign * 0x15500000 - 0x3FE00000) / 1048576.0 + sign * third / unit
        val root = when {
          above < 0.0 -> (2.0 + above) / 4.0
          above < 1.0 -> (1.0 + above) / 2.0
          else -> above
        }
        return if (sign > 0) root * scale else root / scale
      }
      """;

  private ForJavaScript() {}

  /**
   * Returns the lines that start a float overload with a kernel of its own. On JS a Float has all
   * the digits of a Double, and so gets the Double's result. JS does not round a float's literal
   * either, so a kernel in floats would not be the one that was checked.
   */
  static String floatAsDouble(Method narrow, String doubleOverload) {
    return """
        val floatsAreDoubles = 0.1f.toDouble() == 0.1 // Only on JS. Other compilers drop the test.
        if (floatsAreDoubles) return %s(%s.toDouble()).toFloat()
        """
        .formatted(doubleOverload, narrow.parameters().get(0).name());
  }
}
