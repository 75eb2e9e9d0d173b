package dev.autoease.processor.emit.member;

import static dev.autoease.processor.emit.code.Code.literal;
import static dev.autoease.processor.model.Precision.DOUBLE;
import static dev.autoease.processor.model.Precision.FLOAT;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.check.GuardedKernel;
import dev.autoease.processor.closedform.ClosedForm;
import dev.autoease.processor.emit.code.Code;
import dev.autoease.processor.emit.code.MemberNames;
import dev.autoease.processor.emit.code.Statements;
import dev.autoease.processor.fit.RangeEnd;
import dev.autoease.processor.model.Precision;
import dev.autoease.processor.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The array methods. C2 vectorises only loops with no branch whose arrays share one index. So each
 * block is copied to scratch space and run through the kernel unchecked, and then the few inputs
 * that the range check would have caught go to the scalar method.
 */
public record BulkMethods(MemberNames names, Plan plan, EvaluateMethods scalar) {

  /** Below this length, setting up the scratch space costs more than vectors save. */
  private static final int SHORTEST_VECTORISED = 16;

  public List<MethodSpec> methods() {
    return List.of(whole(DOUBLE), ranged(DOUBLE), whole(FLOAT), ranged(FLOAT));
  }

  public List<MethodSpec> helpers() {
    List<MethodSpec> helpers = new ArrayList<>(List.of(checkRange()));
    if (isVectorised()) {
      helpers.addAll(List.of(block(DOUBLE).spec(), block(FLOAT).spec()));
    }
    return helpers;
  }

  public Optional<TypeSpec> scratchHolder() {
    return isVectorised()
        ? Optional.of(
            ScratchHolder.of(
                names, Math.max(block(DOUBLE).arrayCount(), block(FLOAT).arrayCount())))
        : Optional.empty();
  }

  /** A table's look-ups have no vector form, and the identity has nothing to compute. */
  private boolean isVectorised() {
    return plan.main().kernel() instanceof ClosedForm
        && plan.forFloat().kernel() instanceof ClosedForm
        && !plan.curve().curve().isIdentity();
  }

  private BlockMethod block(Precision precision) {
    return new BlockMethod(
        names.helper(precision == FLOAT ? "evaluateFloatBlock" : "evaluateBlock"),
        scalar.body(precision).guarded().kernel().program());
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
        .addCode((isVectorised() ? inBlocks(precision) : oneByOne(precision)).code())
        .build();
  }

  private Statements oneByOne(Precision precision) {
    return new Statements()
        .block(
            "for (int i = 0; i < length; i++)",
            "out[outOffset + i] = " + names.evaluate(precision) + "(in[from + i]);");
  }

  private Statements inBlocks(Precision precision) {
    String eachElement = "for (int i = 0; i < count; i++)";
    String alone = names.evaluate(precision);
    String mended =
        "inside ? "
            + scalar.body(precision).inRange("ys[i]")
            + " : "
            + alone
            + (precision == FLOAT ? "((float) xs[i])" : "(xs[i])");
    Statements pass =
        new Statements()
            .add("int count = Math.min(xs.length, length - done);")
            .block(eachElement, "xs[i] = in[from + done + i];")
            .add(block(precision).call() + ";")
            .block(
                eachElement,
                kernelApplies(precision).add("out[outOffset + done + i] = " + mended + ";"));
    return new Statements()
        .block("if (length < " + SHORTEST_VECTORISED + ")", oneByOne(precision).add("return;"))
        .add("double[][] scratch = " + ScratchHolder.name(names) + ".get();")
        .add("double[] xs = scratch[0];\ndouble[] ys = scratch[1];\nint done = 0;")
        .block("while (done < length)", pass.add("done += count;"));
  }

  /** Returns the declaration of {@code inside}: whether the kernel applies to {@code xs[i]}. */
  private Statements kernelApplies(Precision precision) {
    GuardedKernel guarded = scalar.body(precision).guarded();
    double low = guarded.low();
    double high = guarded.high();
    ClosedForm.Corner corner = scalar.body(precision).corner().orElse(null);
    if (corner != null && corner.end() == RangeEnd.START) {
      low = Math.max(low, corner.edge());
    } else if (corner != null) {
      high = Math.min(high, corner.edge());
    }
    return new Statements()
        .add("boolean inside = xs[i] > " + literal(low) + " && xs[i] < " + literal(high) + ";");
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
