package dev.autoease.processor.write.member;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.closedform.ClosedForm;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.Fragment;
import dev.autoease.processor.write.code.MemberNames;
import dev.autoease.processor.write.code.Statements;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The array methods. */
public record BulkMethods(MemberNames names, EvaluateMethods scalar) {

  /** Below this length, setting up the loops costs more than vectors save. */
  private static final int SHORTEST_VECTORISED = 16;

  public Fragment<List<MethodSpec>> methods() {
    List<MethodSpec> methods = new ArrayList<>();
    List<ArrayPasses> vectorised = new ArrayList<>();
    for (Precision precision : Precision.values()) {
      Optional<ArrayPasses> passes = vectorLoops(precision).map(ArrayPasses::new);
      passes.ifPresent(vectorised::add);
      Statements evaluation = passes.map(this::unlessShort).orElse(oneByOne(precision));
      methods.addAll(List.of(whole(precision), ranged(precision, evaluation)));
    }
    List<MethodSpec> helpers = new ArrayList<>(List.of(checkRange()));
    vectorised.forEach(passes -> helpers.addAll(passes.methods()));
    List<TypeSpec> holders = new ArrayList<>();
    for (Precision precision : Precision.values()) {
      int arrays =
          vectorised.stream().mapToInt(passes -> passes.scratch(precision).size()).max().orElse(0);
      if (arrays > 0) {
        holders.add(ScratchHolder.of(names, precision, arrays));
      }
    }
    return new Fragment<>(methods, helpers, holders);
  }

  /** Look-ups and branches have no vector form. */
  private Optional<ArrayLoops> vectorLoops(Precision precision) {
    return scalar
        .body(precision)
        .onlyKernel()
        .filter(body -> body.guarded().kernel() instanceof ClosedForm)
        .map(
            body ->
                ArrayLoops.of(body, scalar.settings().outside() == Settings.Outside.EXTRAPOLATE))
        .filter(ArrayLoops::hasVectorWork);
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

  private MethodSpec ranged(Precision precision, Statements evaluation) {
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
        .addCode(
            Code.of(
                """
                int from = inOffset;
                if (in == out && inOffset < outOffset) {
                  // Results would overwrite inputs that are still to be read.
                  System.arraycopy(in, inOffset, out, outOffset, length);
                  from = outOffset;
                }
                """))
        .addCode(evaluation.code())
        .build();
  }

  private Statements oneByOne(Precision precision) {
    return new Statements()
        .block(
            "for (int i = 0; i < length; i++)",
            "out[outOffset + i] = " + names.evaluate(precision) + "(in[from + i]);");
  }

  private Statements unlessShort(ArrayPasses passes) {
    Statements body = new Statements();
    String condition = "length < " + SHORTEST_VECTORISED;
    if (passes.plan().reliesOnFloatRounding()) {
      body.add("// The second test holds only where floats are really doubles, as under GWT.");
      condition += " || (float) (length + 0.1) == length + 0.1";
    }
    return body.block("if (" + condition + ")", oneByOne(passes.plan().type()).add("return;"))
        .add(passes.call());
  }

  private MethodSpec checkRange() {
    return MethodSpec.methodBuilder(names.helper("checkRange"))
        .addModifiers(PRIVATE, STATIC)
        .addParameter(int.class, "offset")
        .addParameter(int.class, "length")
        .addParameter(int.class, "size")
        .addCode(
            Code.of(
                """
                if (offset < 0 || length < 0 || length > size - offset) {
                  throw new IndexOutOfBoundsException(
                      length + " elements from index " + offset + " of an array of " + size);
                }
                """))
        .build();
  }
}
