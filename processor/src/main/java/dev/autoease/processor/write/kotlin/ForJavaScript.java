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
  /** What a listing notes when it divides a long. */
  static final String THIRD = "third";

  /** Starts a staircase's float overload, which has other edges than the double one. */
  static final String WHY_BITS = "// On JS, a Float is rounded only on its way through its bits.\n";

  private ForJavaScript() {}

  /**
   * Returns the lines that start the float overload. JS does not round a float's literal either, so
   * the kernel there would not be the one that was checked.
   */
  static String floatAsDouble(Method narrow, String doubleOverload) {
    return """
        // This holds only on JS, where a Float is a Double.
        if (0.1f.toDouble() == 0.1) return %s(%s.toDouble()).toFloat()
        """
        .formatted(doubleOverload, narrow.parameters().get(0).name());
  }

  /**
   * Prints the division for a cube root's first guess. It has to be exact: a guess that moves in
   * steps would make a rising curve fall at each of them.
   */
  static void printThird(KotlinMembers members, String name) {
    Variable bits = new Variable("bits", Type.LONG);
    members.function(
        Method.helper(
            name,
            bits,
            Type.LONG,
            "Divides by 3. JS is slow at that, so there it goes by halves.",
            List.of()),
        out ->
            out.add(
                """
        if (0.1f.toDouble() != 0.1) return bits / 3
        val high = (bits shr 32).toInt()
        val rest = high % 3 * 4294967296.0 + (bits and 0xFFFFFFFF).toDouble()
        return ((high / 3).toLong() shl 32) + (rest / 3).toLong()
        """));
  }
}
