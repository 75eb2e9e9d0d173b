package dev.autoease.processor.emit;

import static dev.autoease.processor.model.Precision.DOUBLE;
import static dev.autoease.processor.model.Precision.FLOAT;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.MethodSpec;
import dev.autoease.processor.model.Precision;
import dev.autoease.processor.plan.ClosedForm;
import dev.autoease.processor.plan.End;
import dev.autoease.processor.plan.Kernel;
import dev.autoease.processor.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The array methods. C2 vectorises only loops with no branch whose arrays share one index. So each
 * block is copied to scratch space and run through the kernel unchecked, and then the few inputs
 * that the range check would have caught go to the scalar method.
 */
final class BulkMethods {
  private static final int BLOCK = Integer.getInteger("block", 512);

  /** Below this length, setting up the scratch space costs more than vectors save. */
  private static final int SHORTEST_VECTORISED = Integer.getInteger("short", 32);

  private final Subclass subclass;
  private final Plan plan;
  private final EvaluateMethods scalar;

  BulkMethods(EvaluateMethods scalar) {
    this.subclass = scalar.subclass();
    this.plan = scalar.plan();
    this.scalar = scalar;
  }

  List<MethodSpec> methods() {
    return List.of(whole(DOUBLE), ranged(DOUBLE), whole(FLOAT), ranged(FLOAT));
  }

  List<MethodSpec> helpers() {
    List<MethodSpec> helpers = new ArrayList<>(List.of(checkRange()));
    if (isVectorised()) {
      helpers.add(block(DOUBLE).spec());
      if (plan.floatKernel() != null) {
        helpers.add(block(FLOAT).spec());
      }
    }
    return helpers;
  }

  /** A table's look-ups have no vector form, and the identity has nothing to compute. */
  private boolean isVectorised() {
    return plan.kernel() instanceof ClosedForm && !plan.curve().curve().isIdentity();
  }

  private Kernel kernel(Precision precision) {
    return precision == FLOAT && plan.floatKernel() != null ? plan.floatKernel() : plan.kernel();
  }

  private BlockMethod block(Precision precision) {
    boolean own = precision == FLOAT && plan.floatKernel() != null;
    return new BlockMethod(
        subclass.helper(own ? "evaluateFloatBlock" : "evaluateBlock"), kernel(precision).program());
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
        .addCode(
            Code.of(
                """
                %1$s(inOffset, length, in.length);
                %1$s(outOffset, length, out.length);
                int from = inOffset;
                if (in == out && inOffset < outOffset) {
                  // Results would overwrite inputs that are still to be read.
                  System.arraycopy(in, inOffset, out, outOffset, length);
                  from = outOffset;
                }
                %2$s""",
                subclass.helper("checkRange"),
                isVectorised() ? inBlocks(precision) : oneByOne(precision)))
        .build();
  }

  private String oneByOne(Precision precision) {
    return "for (int i = 0; i < length; i++) {\n  out[outOffset + i] = "
        + subclass.evaluate(precision)
        + "(in[from + i]);\n}\n";
  }

  private String inBlocks(Precision precision) {
    BlockMethod block = block(precision);
    String scratch =
        block.arrays().stream()
            .map(array -> "double[] " + array + " = new double[block];\n")
            .collect(Collectors.joining());
    String pass = precision == DOUBLE ? doublePass(block) : floatPass(block);
    return ("if (length < " + SHORTEST_VECTORISED + ") {\n")
        + (oneByOne(precision) + "return;\n").indent(2)
        + ("}\nint block = Math.min(length, " + BLOCK + ");\n")
        + scratch
        + "int done = 0;\nwhile (done < length) {\n"
        + ("int count = Math.min(block, length - done);\n" + pass + "done += count;\n").indent(2)
        + "}\n";
  }

  private String doublePass(BlockMethod block) {
    return """
        System.arraycopy(in, from + done, xs, 0, count);
        %s;
        for (int i = 0; i < count; i++) {
          if (!(%s)) {
            ys[i] = %s(xs[i]);
          }
        }
        System.arraycopy(ys, 0, out, outOffset + done, count);
        """
        .formatted(block.call(), kernelApplies(DOUBLE), subclass.evaluate(DOUBLE));
  }

  private String floatPass(BlockMethod block) {
    return """
        for (int i = 0; i < count; i++) {
          xs[i] = in[from + done + i];
        }
        %s;
        for (int i = 0; i < count; i++) {
          boolean inside = %s;
          out[outOffset + done + i] = inside ? %s : %s((float) xs[i]);
        }
        """
        .formatted(
            block.call(), kernelApplies(FLOAT), scalar.toFloat("ys[i]"), subclass.evaluate(FLOAT));
  }

  /** Returns a test with one comparison. Where it rounds, it errs towards the scalar method. */
  private String kernelApplies(Precision precision) {
    double centre = 0.5;
    double radius = 0.5;
    ClosedForm.Corner corner = KernelBody.cornerOf(kernel(precision)).orElse(null);
    if (corner != null) {
      double low = corner.end() == End.START ? corner.edge() : 0;
      double high = corner.end() == End.START ? 1 : corner.edge();
      centre = (low + high) / 2;
      radius = (high - low) / 2 - 0x1p-51;
    }
    return "Math.abs(" + Code.minus("xs[i]", centre) + ") < " + Code.literal(radius);
  }

  private MethodSpec checkRange() {
    return MethodSpec.methodBuilder(subclass.helper("checkRange"))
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
