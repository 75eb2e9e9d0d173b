package dev.autoease.processor.write.member;

import static dev.autoease.processor.write.member.ScratchHolder.BLOCK;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.write.code.MemberNames;
import dev.autoease.processor.write.code.Statements;
import dev.autoease.processor.write.member.Loop.Array;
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

  private final ArrayLoops plan;
  private final MemberNames names;
  private final List<Loop> loops;

  /** The arrays that the loops pass between them. */
  private final List<Array> between;

  /** Those that stand in for {@code in} and {@code out} where an offset is not 0. */
  private final List<Array> copies;

  ArrayPasses(ArrayLoops plan) {
    this.plan = plan;
    names = plan.scalar().names();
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
            .map(name -> new Array(plan.type(), name))
            .toList();
  }

  ArrayLoops plan() {
    return plan;
  }

  /** Returns the scratch arrays of that type, in the order in which their holder has them. */
  List<Array> scratch(Precision type) {
    return Stream.concat(copies.stream(), between.stream())
        .filter(array -> array.type() == type)
        .toList();
  }

  String call() {
    return entryName() + "(in, from, out, outOffset, length);";
  }

  List<MethodSpec> methods() {
    boolean inPlace = copies.isEmpty();
    Loop.Range range = inPlace ? Loop.Range.BETWEEN : Loop.Range.FROM_ZERO;
    Statements calls = new Statements();
    loops.forEach(loop -> calls.add(loop.call(range)));
    List<MethodSpec> methods =
        new ArrayList<>(inPlace ? List.of(inPlace(calls)) : List.of(inBlocks(), block(calls)));
    loops.forEach(loop -> methods.add(loop.method(range)));
    plan.branchFree().ifPresent(ends -> methods.addAll(ends.helpers()));
    return methods;
  }

  private MethodSpec inPlace(Statements calls) {
    return entry(
        new Statements()
            .block(
                "if (from != start)", "System.arraycopy(in, from, out, start, length);\nin = out;")
            .add("int end = start + length;")
            .add(calls));
  }

  private MethodSpec inBlocks() {
    String inputs = copies.get(0).name();
    String results = copies.get(copies.size() - 1).name();
    return entry(
        new Statements()
            .block(
                "if (%sfrom == 0 && start == 0 && length <= %s)"
                    .formatted(plan.mayOverwriteInputs() ? "" : "in != out && ", BLOCK),
                blockName() + "(in, out, length);\nreturn;")
            .add(declare(copies, "Math.min(length, " + BLOCK + ")"))
            .add("int done = 0;")
            .block(
                "while (done < length)",
                """
                int count = Math.min(length - done, %1$s);
                System.arraycopy(in, from + done, %2$s, 0, count);
                %3$s(%2$s, %4$s, count);
                System.arraycopy(%4$s, 0, out, start + done, count);
                done += count;
                """
                    .formatted(BLOCK, inputs, blockName(), results)));
  }

  private MethodSpec block(Statements calls) {
    return MethodSpec.methodBuilder(blockName())
        .addJavadoc("Evaluates up to $L elements from index 0.\n", BLOCK)
        .addModifiers(PRIVATE, STATIC)
        .addParameter(arrayType(), "in")
        .addParameter(arrayType(), "out")
        .addParameter(int.class, "count")
        .addCode(declare(between, "count").add(calls).code())
        .build();
  }

  private MethodSpec entry(Statements body) {
    return MethodSpec.methodBuilder(entryName())
        .addJavadoc(PURPOSE)
        .addModifiers(PRIVATE, STATIC)
        .addParameter(arrayType(), "in")
        .addParameter(int.class, "from")
        .addParameter(arrayType(), "out")
        .addParameter(int.class, "start")
        .addParameter(int.class, "length")
        .addCode(body.code())
        .build();
  }

  /** Returns the locals for some of the scratch arrays, each of at least that length. */
  private Statements declare(List<Array> wanted, String length) {
    Statements declarations = new Statements();
    for (Precision type : Precision.values()) {
      List<Array> own = wanted.stream().filter(array -> array.type() == type).toList();
      String get = ScratchHolder.name(names, type) + ".get(" + length + ")";
      String all = own.size() > 1 ? type.type() + "s" : get;
      if (own.size() > 1) {
        declarations.add(type.type() + "[][] " + all + " = " + get + ";");
      }
      for (Array array : own) {
        declarations.add(
            "%s[] %s = %s[%s];"
                .formatted(type.type(), array.name(), all, scratch(type).indexOf(array)));
      }
    }
    return declarations;
  }

  private TypeName arrayType() {
    return ArrayTypeName.of(plan.type().type());
  }

  private String entryName() {
    return names.helper("evaluateInLoops");
  }

  private String blockName() {
    return names.helper("evaluateBlock");
  }
}
