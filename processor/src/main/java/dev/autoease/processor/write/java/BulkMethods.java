package dev.autoease.processor.write.java;

import static dev.autoease.processor.write.java.JavaMembers.procedure;
import static dev.autoease.processor.write.model.Value.Variable.ofInt;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.curve.request.Settings;
import dev.autoease.processor.solve.Plan;
import dev.autoease.processor.write.model.MemberNames;
import dev.autoease.processor.write.model.Method.Access;
import dev.autoease.processor.write.model.Type;
import dev.autoease.processor.write.model.Value.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The array methods. */
record BulkMethods(MemberNames names, Settings settings, Plan plan) {

  /** Below this length, setting up the loops costs more than vectors save. */
  private static final int SHORTEST_VECTORISED = 16;

  private static final String WHOLE_DOC =
      """
      Evaluates the curve at every element, with the very results of the scalar method.

      @param in the inputs
      @param out where the results go; it may be `in`
      @throws IndexOutOfBoundsException if `out` is shorter than `in`
      """;

  private static final String RANGED_DOC =
      """
      Evaluates the curve at a range of elements. The two ranges may overlap.

      @param in the inputs
      @param inOffset the first input's index
      @param out where the results go
      @param outOffset the first result's index
      @param length the number of elements
      @throws IndexOutOfBoundsException if a range is not within its array; nothing is written
      """;

  /** The public methods, and the private methods and nested classes that they use. */
  record Parts(List<MethodSpec> methods, List<MethodSpec> helpers, List<TypeSpec> nested) {
    static final Parts NONE = new Parts(List.of(), List.of(), List.of());
  }

  Parts parts() {
    List<MethodSpec> methods = new ArrayList<>();
    List<ArrayPasses> vectorised = new ArrayList<>();
    for (Precision precision : Precision.values()) {
      Optional<ArrayLoops> loops = vectorLoops(precision);
      loops.map(ArrayPasses::new).ifPresent(vectorised::add);
      methods.addAll(
          overloads(precision, loops.map(this::unlessShort).orElse(oneByOne(precision))));
    }
    List<MethodSpec> helpers = new ArrayList<>(List.of(checkRange()));
    vectorised.forEach(passes -> helpers.addAll(passes.methods(names.helper("evaluateInLoops"))));
    List<TypeSpec> nested = new ArrayList<>();
    for (Precision precision : Precision.values()) {
      int arrays =
          vectorised.stream().mapToInt(passes -> passes.scratch(precision).size()).max().orElse(0);
      if (arrays > 0) {
        nested.add(ArraySupport.scratch(names, precision, arrays));
      }
    }
    if (!vectorised.isEmpty()) {
      nested.add(ArraySupport.vm(names));
    }
    return new Parts(methods, helpers, nested);
  }

  private Optional<ArrayLoops> vectorLoops(Precision precision) {
    return plan.forOverload(precision)
        .only()
        .flatMap(only -> ArrayLoops.of(names, only.guarded(), precision, settings.extrapolates()));
  }

  private List<MethodSpec> overloads(Precision precision, String evaluation) {
    Variable in = new Variable("in", Type.of(precision).array());
    Variable out = new Variable("out", in.type());
    List<Variable> range = List.of(in, ofInt("inOffset"), out, ofInt("outOffset"), ofInt("length"));
    String whole = "evaluate(in, 0, out, 0, in.length);\n";
    String ranged =
        """
        %1$s(inOffset, length, in.length);
        %1$s(outOffset, length, out.length);
        int from = inOffset;
        if (in == out && inOffset < outOffset) {
          // Results would overwrite inputs that are still to be read.
          System.arraycopy(in, inOffset, out, outOffset, length);
          from = outOffset;
        }
        """
            .formatted(names.helper("checkRange"));
    return List.of(
        procedure(Access.PUBLIC, "evaluate", List.of(in, out), WHOLE_DOC, whole),
        procedure(Access.PUBLIC, "evaluate", range, RANGED_DOC, ranged + evaluation));
  }

  private String oneByOne(Precision precision) {
    return """
        for (int i = 0; i < length; i++) {
          out[outOffset + i] = %s(in[from + i]);
        }
        """
        .formatted(names.evaluate(precision));
  }

  private String unlessShort(ArrayLoops loops) {
    String test = "";
    String condition =
        "length < " + SHORTEST_VECTORISED + " || " + ArraySupport.prefersPlainLoop(names);
    if (loops.reliesOnFloatRounding()) {
      test =
          "boolean floatsAreDoubles = (float) (length + 0.1) == length + 0.1; // As under GWT.\n";
      condition += " || floatsAreDoubles";
    }
    return """
        %sif (%s) {
        %s  return;
        }
        %s(in, from, out, outOffset, length);
        """
        .formatted(
            test,
            condition,
            oneByOne(loops.precision()).indent(2),
            names.helper("evaluateInLoops"));
  }

  private MethodSpec checkRange() {
    List<Variable> parameters = List.of(ofInt("offset"), ofInt("length"), ofInt("size"));
    String body =
        """
        if (offset < 0 || length < 0 || length > size - offset) {
          throw new IndexOutOfBoundsException(
              length + " elements from index " + offset + " of an array of " + size);
        }
        """;
    return procedure(Access.PRIVATE, names.helper("checkRange"), parameters, "", body);
  }
}
