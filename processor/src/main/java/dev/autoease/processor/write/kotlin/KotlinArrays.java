package dev.autoease.processor.write.kotlin;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.write.model.MemberNames;
import dev.autoease.processor.write.model.Type;

/** The array functions, as templates. Only HotSpot would gain from more than a plain loop. */
final class KotlinArrays {
  private KotlinArrays() {}

  static String functions(MemberNames names) {
    return functions(names, Precision.DOUBLE) + functions(names, Precision.FLOAT);
  }

  private static String functions(MemberNames names, Precision precision) {
    String array = "{kotlin." + KotlinValues.name(Type.of(precision).array()) + "}";
    return """

        /**
         * Evaluates the curve at every element. `output` may be `input`.
         *
         * @throws IndexOutOfBoundsException if `output` is shorter than `input`
         */
        @{kotlin.jvm.JvmStatic}
        public fun evaluate(input: %1$s, output: %1$s) {
          evaluate(input, 0, output, 0, input.size)
        }

        /**
         * Evaluates the curve at `length` elements from each offset. The two ranges may overlap.
         *
         * @throws IndexOutOfBoundsException if a range is not within its array; nothing is written
         */
        @{kotlin.jvm.JvmStatic}
        public fun evaluate(input: %1$s, inOffset: {kotlin.Int}, output: %1$s,
            outOffset: {kotlin.Int}, length: {kotlin.Int}) {
          %2$s(inOffset, length, input.size)
          %2$s(outOffset, length, output.size)
          if (input === output && inOffset < outOffset) {
            // Going forwards, results would overwrite inputs that are still to be read.
            for (i in length - 1 {kotlin.ranges.downTo} 0) output[outOffset + i] = %3$s(input[inOffset + i])
          } else {
            for (i in 0 {kotlin.ranges.until} length) output[outOffset + i] = %3$s(input[inOffset + i])
          }
        }
        """
        .formatted(array, names.helper("checkRange"), names.evaluate(precision));
  }

  static String helper(MemberNames names) {
    return """

        private fun %s(offset: {kotlin.Int}, length: {kotlin.Int}, size: {kotlin.Int}) {
          if (offset < 0 || length < 0 || length > size - offset) {
            throw {kotlin.IndexOutOfBoundsException}("$length elements from index $offset of an array of $size")
          }
        }
        """
        .formatted(names.helper("checkRange"));
  }
}
