package dev.autoease.processor.write.kotlin;

import dev.autoease.processor.write.model.Method;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;

/**
 * What common code needs on JS, where a Float is an unrounded double and a Long is an object. The
 * other compilers fold the test for it away.
 */
final class ForJavaScript {
  /** The function that a cube root starts from. */
  static final String ROOT_GUESS = "rootGuess";

  /** Starts a staircase's float overload, which has other edges than the double one. */
  static final String WHY_BITS = "// On JS, a Float is rounded only on its way through its bits.\n";

  private static final String ROOT_GUESS_DOC =
      """
      Returns the number whose bits are `highBits` and 32 zeros, plus `sign` times a third of the bits
      of `a`. That is about the cube root of `a`, or the inverse of that.
      """;

  private static final String ROOT_GUESS_BODY =
      """
      if (0.1f.toDouble() != 0.1 || !(a > 1e-30 && a < 1e30)) {
        return {kotlin.Double}.{kotlin.fromBits}((highBits.toLong() shl 32) + sign * (a.{kotlin.toRawBits}() / 3))
      }
      // JS is slow at a Long, so there the very same number comes from steps that do not round.
      fun twoTo(power: {kotlin.Int}) = {kotlin.Float}.{kotlin.fromBits}((power + 127) shl 23).toDouble()
      var exponent = (a.toFloat().{kotlin.toRawBits}() shr 23) - 127
      if (a < twoTo(exponent)) exponent -= 1
      // An exponent counts 2^52 in the bits, which is 1 more than a multiple of 3.
      val unit = 4503599627370496.0
      val fraction = (a * twoTo(-exponent) - 1.0) * unit
      val rest = (exponent + 1023) % 3
      val third = rest * ((unit - 1.0) / 3.0) + {kotlin.math.floor}((rest + fraction) / 3.0)
      // The result's fraction, which may carry into its exponent.
      val sum = (highBits and 0xFFFFF) / 1048576.0 + sign * third / unit
      val carry = {kotlin.math.floor}(sum)
      val power = (highBits shr 20) - 1023 + sign * ((exponent + 1023) / 3) + carry.toInt()
      return (1.0 + (sum - carry)) * twoTo(power)
      """;

  private ForJavaScript() {}

  /**
   * Returns the lines that start a float overload with a kernel of its own. On JS a Float has all
   * the digits of a Double, and so gets the Double's result. JS does not round a float's literal
   * either, so a kernel in floats would not be the one that was checked.
   */
  static String floatAsDouble(Method narrow, String doubleOverload) {
    return """
        // This holds only on JS, where a Float is a Double.
        if (0.1f.toDouble() == 0.1) return %s(%s.toDouble()).toFloat()
        """
        .formatted(doubleOverload, narrow.parameters().get(0).name());
  }

  /**
   * Prints a cube root's first guess. It has to have all of Java's bits, since a guess that moves
   * in steps would make a rising curve fall at each of them.
   */
  static void printRootGuess(KotlinMembers members, String name) {
    List<Variable> parameters =
        List.of(
            new Variable("a", Type.DOUBLE),
            new Variable("highBits", Type.INT),
            new Variable("sign", Type.INT));
    members.function(
        new Method(Method.Access.PRIVATE, name, parameters, Type.DOUBLE, ROOT_GUESS_DOC, List.of()),
        out -> out.add(members.scope.bindAll(ROOT_GUESS_BODY)));
  }
}
