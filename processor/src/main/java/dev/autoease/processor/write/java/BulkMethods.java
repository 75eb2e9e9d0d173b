package dev.autoease.processor.write.java;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.write.model.MemberNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The array methods. */
public record BulkMethods(MemberNames names, Settings settings, Plan plan) {

  /** Below this length, setting up the loops costs more than vectors save. */
  private static final int SHORTEST_VECTORISED = 16;

  /** The public methods, and the private methods and nested classes that they use. */
  public record Parts(List<MethodSpec> methods, List<MethodSpec> helpers, List<TypeSpec> nested) {
    public static final Parts NONE = new Parts(List.of(), List.of(), List.of());
  }

  public Parts parts() {
    List<MethodSpec> methods = new ArrayList<>();
    List<ArrayPasses> vectorised = new ArrayList<>();
    for (Precision precision : Precision.values()) {
      Optional<ArrayPasses> passes = vectorLoops(precision).map(ArrayPasses::new);
      passes.ifPresent(vectorised::add);
      CodeBlock evaluation = passes.map(this::unlessShort).orElse(oneByOne(precision));
      methods.addAll(List.of(whole(precision), ranged(precision, evaluation)));
    }
    List<MethodSpec> helpers = new ArrayList<>(List.of(checkRange()));
    vectorised.forEach(passes -> helpers.addAll(passes.methods()));
    List<TypeSpec> nested = new ArrayList<>();
    for (Precision precision : Precision.values()) {
      int arrays =
          vectorised.stream().mapToInt(passes -> passes.scratch(precision).size()).max().orElse(0);
      if (arrays > 0) {
        nested.add(ScratchClass.of(names, precision, arrays));
      }
    }
    if (!vectorised.isEmpty()) {
      nested.add(VmClass.of(names));
    }
    return new Parts(methods, helpers, nested);
  }

  private Optional<ArrayLoops> vectorLoops(Precision precision) {
    return plan.forOverload(precision)
        .only()
        .flatMap(only -> ArrayLoops.of(names, only.guarded(), precision, settings.extrapolates()));
  }

  private static MethodSpec whole(Precision precision) {
    return MethodSpec.methodBuilder("evaluate")
        .addJavadoc(
            """
            Evaluates the curve at every element, with the very results of the scalar method.

            @param in the inputs
            @param out where the results go; it may be {@code in}
            @throws $T if {@code out} is shorter than {@code in}
            """,
            IndexOutOfBoundsException.class)
        .addModifiers(PUBLIC, STATIC)
        .addParameter(ArrayTypeName.of(precision.type()), "in")
        .addParameter(ArrayTypeName.of(precision.type()), "out")
        .addStatement("evaluate(in, 0, out, 0, in.length)")
        .build();
  }

  private MethodSpec ranged(Precision precision, CodeBlock evaluation) {
    return MethodSpec.methodBuilder("evaluate")
        .addJavadoc(
            """
            Evaluates the curve at a range of elements. The two ranges may overlap.

            @param in the inputs
            @param inOffset the first input's index
            @param out where the results go
            @param outOffset the first result's index
            @param length the number of elements
            @throws $T if a range is not within its array; nothing is written
            """,
            IndexOutOfBoundsException.class)
        .addModifiers(PUBLIC, STATIC)
        .addParameter(ArrayTypeName.of(precision.type()), "in")
        .addParameter(int.class, "inOffset")
        .addParameter(ArrayTypeName.of(precision.type()), "out")
        .addParameter(int.class, "outOffset")
        .addParameter(int.class, "length")
        .addStatement("$L(inOffset, length, in.length)", names.helper("checkRange"))
        .addStatement("$L(outOffset, length, out.length)", names.helper("checkRange"))
        .addStatement("int from = inOffset")
        .beginControlFlow("if (in == out && inOffset < outOffset)")
        .addComment("Results would overwrite inputs that are still to be read.")
        .addStatement("$T.arraycopy(in, inOffset, out, outOffset, length)", System.class)
        .addStatement("from = outOffset")
        .endControlFlow()
        .addCode(evaluation)
        .build();
  }

  private CodeBlock oneByOne(Precision precision) {
    return CodeBlock.builder()
        .beginControlFlow("for (int i = 0; i < length; i++)")
        .addStatement("out[outOffset + i] = $L(in[from + i])", names.evaluate(precision))
        .endControlFlow()
        .build();
  }

  private CodeBlock unlessShort(ArrayPasses passes) {
    CodeBlock.Builder body = CodeBlock.builder();
    String condition = "length < " + SHORTEST_VECTORISED + " || " + VmClass.prefersPlainLoop(names);
    if (passes.plan().reliesOnFloatRounding()) {
      body.add("// The last test holds only where floats are really doubles, as under GWT.\n");
      condition += " || (float) (length + 0.1) == length + 0.1";
    }
    return body.beginControlFlow("if ($L)", condition)
        .add(oneByOne(passes.plan().precision()))
        .addStatement("return")
        .endControlFlow()
        .addStatement("$L", passes.call())
        .build();
  }

  private MethodSpec checkRange() {
    return MethodSpec.methodBuilder(names.helper("checkRange"))
        .addModifiers(PRIVATE, STATIC)
        .addParameter(int.class, "offset")
        .addParameter(int.class, "length")
        .addParameter(int.class, "size")
        .beginControlFlow("if (offset < 0 || length < 0 || length > size - offset)")
        .addStatement(
            "throw new $T(\nlength + $S + offset + $S + size)",
            IndexOutOfBoundsException.class,
            " elements from index ",
            " of an array of ")
        .endControlFlow()
        .build();
  }
}
