package dev.autoease.processor.write.java;

import static dev.autoease.processor.write.java.ScratchClass.BLOCK;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.write.model.MemberNames;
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

  ArrayLoops plan() {
    return plan;
  }

  /** Returns the scratch arrays of that type, in the order in which their class has them. */
  List<Variable> scratch(Precision type) {
    return Stream.concat(copies.stream(), between.stream())
        .filter(array -> array.type() == Type.of(type).array())
        .toList();
  }

  String call() {
    return entryName() + "(in, from, out, outOffset, length)";
  }

  List<MethodSpec> methods() {
    boolean inPlace = copies.isEmpty();
    Loop.Range range = inPlace ? Loop.Range.BETWEEN : Loop.Range.FROM_ZERO;
    CodeBlock calls =
        loops.stream()
            .map(loop -> CodeBlock.of("$L;\n", loop.call(range)))
            .collect(CodeBlock.joining(""));
    List<MethodSpec> methods =
        new ArrayList<>(inPlace ? List.of(inPlace(calls)) : List.of(inBlocks(), block(calls)));
    loops.forEach(loop -> methods.add(loop.method(range)));
    plan.branchFree().ifPresent(ends -> methods.addAll(JavaMembers.methods(ends.helpers())));
    return methods;
  }

  private MethodSpec inPlace(CodeBlock calls) {
    return entry(
        CodeBlock.builder()
            .beginControlFlow("if (from != start)")
            .addStatement("$T.arraycopy(in, from, out, start, length)", System.class)
            .addStatement("in = out")
            .endControlFlow()
            .addStatement("int end = start + length")
            .add(calls));
  }

  private MethodSpec inBlocks() {
    String inputs = copies.get(0).name();
    String results = copies.get(copies.size() - 1).name();
    return entry(
        CodeBlock.builder()
            .beginControlFlow(
                "if ($Lfrom == 0 && start == 0 && length <= $L)",
                plan.mayOverwriteInputs() ? "" : "in != out && ",
                BLOCK)
            .addStatement("$L(in, out, length)", blockName())
            .addStatement("return")
            .endControlFlow()
            .add(declare(copies, CodeBlock.of("$T.min(length, $L)", Math.class, BLOCK)))
            .addStatement("int done = 0")
            .beginControlFlow("while (done < length)")
            .addStatement("int count = $T.min(length - done, $L)", Math.class, BLOCK)
            .addStatement("$T.arraycopy(in, from + done, $L, 0, count)", System.class, inputs)
            .addStatement("$L($L, $L, count)", blockName(), inputs, results)
            .addStatement("$T.arraycopy($L, 0, out, start + done, count)", System.class, results)
            .addStatement("done += count")
            .endControlFlow());
  }

  private MethodSpec block(CodeBlock calls) {
    return MethodSpec.methodBuilder(blockName())
        .addJavadoc("Evaluates up to $L elements from index 0.\n", BLOCK)
        .addModifiers(PRIVATE, STATIC)
        .addParameter(arrayType(), "in")
        .addParameter(arrayType(), "out")
        .addParameter(int.class, "count")
        .addCode(declare(between, CodeBlock.of("count")))
        .addCode(calls)
        .build();
  }

  private MethodSpec entry(CodeBlock.Builder body) {
    return MethodSpec.methodBuilder(entryName())
        .addJavadoc(PURPOSE)
        .addModifiers(PRIVATE, STATIC)
        .addParameter(arrayType(), "in")
        .addParameter(int.class, "from")
        .addParameter(arrayType(), "out")
        .addParameter(int.class, "start")
        .addParameter(int.class, "length")
        .addCode(body.build())
        .build();
  }

  /** Returns the locals for some of the scratch arrays, each of at least that length. */
  private CodeBlock declare(List<Variable> wanted, CodeBlock length) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Precision type : Precision.values()) {
      List<Variable> own = wanted.stream().filter(scratch(type)::contains).toList();
      CodeBlock all = CodeBlock.of("$L.get($L)", ScratchClass.name(names, type), length);
      if (own.size() > 1) {
        code.addStatement("$1T[][] $1Ts = $2L", type.type(), all);
        all = CodeBlock.of("$Ts", type.type());
      }
      for (Variable array : own) {
        code.addStatement(
            "$T[] $L = $L[$L]", type.type(), array.name(), all, scratch(type).indexOf(array));
      }
    }
    return code.build();
  }

  private TypeName arrayType() {
    return ArrayTypeName.of(plan.precision().type());
  }

  private String entryName() {
    return names.helper("evaluateInLoops");
  }

  private String blockName() {
    return names.helper("evaluateBlock");
  }
}
