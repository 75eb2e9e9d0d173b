package dev.autoease.processor.write.kotlin;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.write.Listing;
import dev.autoease.processor.write.model.MemberNames;
import dev.autoease.processor.write.model.Method;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.List;
import java.util.function.Consumer;

/** The array functions. Only HotSpot would gain from more than a plain loop. */
record KotlinArrays(MemberNames names, KotlinMembers members) {
  private static final String WHOLE =
      """
      Evaluates the curve at every element. `output` may be `input`.

      @throws IndexOutOfBoundsException if `output` is shorter than `input`
      """;

  private static final String RANGED =
      """
      Evaluates the curve at `length` elements from each offset. The two ranges may overlap.

      @throws IndexOutOfBoundsException if a range is not within its array; nothing is written
      """;

  void printFunctions() {
    for (Precision precision : Precision.values()) {
      Variable input = new Variable("input", Type.of(precision).array());
      Variable output = new Variable("output", input.type());
      print(
          Method.Access.PUBLIC,
          "evaluate",
          WHOLE,
          List.of(input, output),
          out -> out.add("evaluate(input, 0, output, 0, input.size)\n"));
      print(
          Method.Access.PUBLIC,
          "evaluate",
          RANGED,
          List.of(input, count("inOffset"), output, count("outOffset"), count("length")),
          out ->
              out.add(
                  members.scope.bindAll(
                      """
          %1$s(inOffset, length, input.size)
          %1$s(outOffset, length, output.size)
          if (input === output && inOffset < outOffset) {
            // Going forwards, results would overwrite inputs that are still to be read.
            for (i in length - 1 {kotlin.ranges.downTo} 0) output[outOffset + i] = %2$s(input[inOffset + i])
          } else {
            for (i in 0 {kotlin.ranges.until} length) output[outOffset + i] = %2$s(input[inOffset + i])
          }
          """
                          .formatted(names.helper("checkRange"), names.evaluate(precision)))));
    }
  }

  void printHelper() {
    print(
        Method.Access.PRIVATE,
        names.helper("checkRange"),
        "",
        List.of(count("offset"), count("length"), count("size")),
        out ->
            out.add("if (offset < 0 || length < 0 || length > size - offset) {\n  throw ")
                .add(members.scope.bind("kotlin.IndexOutOfBoundsException"))
                .add("(\"$length elements from index $offset of an array of $size\")\n}\n"));
  }

  private void print(
      Method.Access access,
      String name,
      String doc,
      List<Variable> parameters,
      Consumer<Listing> body) {
    members.function(new Method(access, name, parameters, Type.NOTHING, doc, List.of()), body);
  }

  private static Variable count(String name) {
    return new Variable(name, Type.INT);
  }
}
