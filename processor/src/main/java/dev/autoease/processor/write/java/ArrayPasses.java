package dev.autoease.processor.write.java;

import static dev.autoease.processor.write.java.ArraySupport.BLOCK;
import static dev.autoease.processor.write.java.JavaMembers.procedure;
import static dev.autoease.processor.write.model.Value.Variable.ofInt;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.write.model.MemberNames;
import dev.autoease.processor.write.model.Method.Access;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs an overload's loops over a range. C2 vectorises only a loop whose arrays share one index. So
 * loops that need no scratch space run in the output array, and any others a block at a time.
 */
final class ArrayPasses {
  private static final String PURPOSE =
      """
      Evaluates a range in small loops without a branch, which HotSpot turns into vector
      instructions if their arrays share one index.
      """;

  private static final String IN_PLACE =
      """
      if (from != start) {
        System.arraycopy(in, from, out, start, length);
        in = out;
      }
      int end = start + length;
      """;

  private final ArrayLoops plan;
  private final MemberNames names;
  private final List<Loop> loops;

  /** The arrays that the loops pass between them. */
  private final List<Variable> between;

  /** Those that stand in for {@code in} and {@code out} where an offset is not 0. */
  private final List<Variable> copies;

  ArrayPasses(ArrayLoops plan) {
    this.plan = plan;
    names = plan.names();
    loops = plan.loops();
    between =
        loops.stream()
            .flatMap(loop -> loop.arrays().stream())
            .filter(array -> !array.equals(plan.in()) && !array.equals(plan.out()))
            .distinct()
            .toList();
    copies =
        (!plan.mayOverwriteInputs()
                ? Stream.of("inputs", "results")
                : between.isEmpty() ? Stream.<String>of() : Stream.of("block"))
            .map(name -> new Variable(name, plan.in().type()))
            .toList();
  }

  /** Returns the scratch arrays of that type, in the order in which their class has them. */
  List<Variable> scratch(Precision type) {
    return Stream.concat(copies.stream(), between.stream())
        .filter(array -> array.type() == Type.of(type).array())
        .toList();
  }

  /** Returns the method of that name, and then all that it calls. */
  List<MethodSpec> methods(String name) {
    boolean inPlace = copies.isEmpty();
    String calls = loops.stream().map(loop -> loop.call(inPlace)).collect(joining());
    String block = names.helper("evaluateBlock");
    List<Variable> range =
        List.of(plan.in(), ofInt("from"), plan.out(), ofInt("start"), ofInt("length"));
    List<MethodSpec> methods = new ArrayList<>();
    methods.add(
        procedure(
            Access.PRIVATE, name, range, PURPOSE, inPlace ? IN_PLACE + calls : inBlocks(block)));
    if (!inPlace) {
      String doc = "Evaluates up to " + BLOCK + " elements from index 0.";
      List<Variable> parameters = List.of(plan.in(), plan.out(), ofInt("count"));
      methods.add(
          procedure(Access.PRIVATE, block, parameters, doc, declare(between, "count") + calls));
    }
    loops.forEach(loop -> methods.add(loop.method(inPlace)));
    plan.branchFree().ifPresent(ends -> methods.addAll(JavaMembers.methods(ends.helpers())));
    return methods;
  }

  private String inBlocks(String evaluateBlock) {
    return """
        if (%1$sfrom == 0 && start == 0 && length <= %2$s) {
          %3$s(in, out, length);
          return;
        }
        %4$sint done = 0;
        while (done < length) {
          int count = Math.min(length - done, %2$s);
          System.arraycopy(in, from + done, %5$s, 0, count);
          %3$s(%5$s, %6$s, count);
          System.arraycopy(%6$s, 0, out, start + done, count);
          done += count;
        }
        """
        .formatted(
            plan.mayOverwriteInputs() ? "" : "in != out && ",
            BLOCK,
            evaluateBlock,
            declare(copies, "Math.min(length, " + BLOCK + ")"),
            copies.get(0).name(),
            copies.get(copies.size() - 1).name());
  }

  /** Returns the locals for some of the scratch arrays, each of at least that length. */
  // Writes: double[][] doubles = Scratch.get(count);
  //         double[] top = doubles[1];
  private String declare(List<Variable> wanted, String length) {
    StringBuilder code = new StringBuilder();
    for (Precision precision : Precision.values()) {
      String type = precision.keyword();
      List<Variable> own = wanted.stream().filter(scratch(precision)::contains).toList();
      String all = ArraySupport.scratchName(names, precision) + ".get(" + length + ")";
      if (own.size() > 1) {
        code.append("%1$s[][] %1$ss = %2$s;\n".formatted(type, all));
        all = type + "s";
      }
      for (Variable array : own) {
        int index = scratch(precision).indexOf(array);
        code.append("%s[] %s = %s[%s];\n".formatted(type, array.name(), all, index));
      }
    }
    return code.toString();
  }
}
