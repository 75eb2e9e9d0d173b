package dev.autoease.processor.emit.member;

import static dev.autoease.processor.model.Precision.DOUBLE;
import static dev.autoease.processor.model.Precision.FLOAT;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.closedform.ClosedForm;
import dev.autoease.processor.emit.code.Code;
import dev.autoease.processor.emit.code.Fragment;
import dev.autoease.processor.emit.code.MemberNames;
import dev.autoease.processor.emit.code.Statements;
import dev.autoease.processor.graph.Expr;
import dev.autoease.processor.model.Precision;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The array methods. */
public record BulkMethods(MemberNames names, EvaluateMethods scalar) {

  /** Below this length, setting up the scratch space costs more than vectors save. */
  private static final int SHORTEST_VECTORISED = 16;

  public Fragment<List<MethodSpec>> methods() {
    return new Fragment<>(
        List.of(whole(DOUBLE), ranged(DOUBLE), whole(FLOAT), ranged(FLOAT)),
        Stream.concat(Stream.of(checkRange()), allBlocks().map(blocks -> blocks.block().spec()))
            .toList(),
        holders());
  }

  private List<TypeSpec> holders() {
    Map<Precision, Integer> arrays = new EnumMap<>(Precision.class);
    allBlocks()
        .forEach(
            blocks ->
                arrays.merge(blocks.scalar().arithmetic(), blocks.block().arrayCount(), Math::max));
    return arrays.entrySet().stream()
        .map(each -> ScratchHolder.of(names, each.getKey(), each.getValue()))
        .toList();
  }

  private Stream<ArrayBlocks> allBlocks() {
    return Stream.of(Precision.values()).flatMap(each -> blocks(each).stream());
  }

  /** Look-ups and branches have no vector form, and the identity has nothing to compute. */
  private Optional<ArrayBlocks> blocks(Precision precision) {
    return scalar
        .body(precision)
        .onlyKernel()
        .filter(
            body ->
                body.guarded().kernel() instanceof ClosedForm form
                    && form.program().result() != Expr.X)
        .map(ArrayBlocks::new);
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

  private MethodSpec ranged(Precision precision) {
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
        .addCode(loops(precision).code())
        .build();
  }

  private Statements oneByOne(Precision precision) {
    return new Statements()
        .block(
            "for (int i = 0; i < length; i++)",
            "out[outOffset + i] = " + names.evaluate(precision) + "(in[from + i]);");
  }

  private Statements loops(Precision precision) {
    return blocks(precision)
        .map(
            blocks ->
                new Statements()
                    .block(
                        "if (length < " + SHORTEST_VECTORISED + ")",
                        oneByOne(precision).add("return;"))
                    .add(blocks.print()))
        .orElse(oneByOne(precision));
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
