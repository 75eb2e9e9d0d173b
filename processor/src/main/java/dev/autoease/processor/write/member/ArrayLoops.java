package dev.autoease.processor.write.member;

import static dev.autoease.processor.curve.request.Precision.DOUBLE;

import dev.autoease.processor.curve.request.Precision;
import dev.autoease.processor.solve.check.Sliver;
import dev.autoease.processor.solve.graph.Program;
import dev.autoease.processor.write.code.Code;
import dev.autoease.processor.write.code.Statements;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs a closed form over an array. C2 vectorises only a small loop with no branch whose arrays
 * share one index. So a kernel that fits one loop runs in the output array, and any other passes
 * through scratch space a block at a time.
 */
final class ArrayLoops {
  private static final String IN_RANGE = "for (int i = outOffset; i < outOffset + length; i++)";
  private static final String IN_BLOCK = "for (int i = 0; i < count; i++)";
  private static final String WHY_EXCESS =
      "// The excess is 0 but at the two limits, where it leaves exactly 0 or 1.";
  private static final String WHY_ABS =
      "// Small loops without a branch are vectorised. abs changes no input, but helps the JIT.";

  /**
   * In a block, the ends join the kernel's last loop only if it has this much room to spare. Else
   * their own loop is as fast.
   */
  private static final int SPARE_ROOM = 8;

  private final KernelBody scalar;
  private final Precision type;
  private final KernelLoops kernel;

  /** Absent where the scalar method has to mend some results. */
  private final @Nullable BranchFreeEnds ends;

  private final Map<Precision, List<String>> scratch = new EnumMap<>(Precision.class);
  private final Statements code;

  ArrayLoops(KernelBody scalar, boolean extrapolates) {
    this.scalar = scalar;
    type = scalar.result();
    kernel = new KernelLoops(scalar.guarded().kernel().program(), 4);
    ends =
        extrapolates || scalar.formulaSliver().isPresent()
            ? null
            : BranchFreeEnds.of(scalar).orElse(null);
    code =
        ends != null && kernel.between().isEmpty() && joinsKernel(ends, 0)
            ? inPlace(ends)
            : inBlocks();
  }

  Statements code() {
    return code;
  }

  /** Whether 0 and 1 come out exactly only if every operation is rounded to a float. */
  boolean reliesOnFloatRounding() {
    return type == Precision.FLOAT && ends != null;
  }

  /** Returns how many scratch arrays of that type the code takes. */
  int scratchArrays(Precision precision) {
    return scratch.getOrDefault(precision, List.of()).size();
  }

  private boolean joinsKernel(BranchFreeEnds branchFree, int spare) {
    int clamps = scalar.clamp().bounds().size();
    return type == scalar.arithmetic()
        && branchFree.operations() + clamps + spare <= kernel.roomInLast();
  }

  private Statements inPlace(BranchFreeEnds branchFree) {
    return new Statements()
        .add(type.type() + "[] ins = in;")
        .block(
            "if (from != outOffset)",
            "// The JIT vectorises only a loop whose arrays share one index.\nSystem.arraycopy(in, from, out, outOffset, length);\nins = out;")
        .add(WHY_ABS)
        .block(IN_RANGE, branchFree.clamp("ins[i]", "out[i]"))
        .add(WHY_EXCESS)
        .block(
            IN_RANGE,
            kernel.lastBodyWith(branchFree, "out")
                + "out[i] = "
                + scalar.clamp().withCalls(branchFree.corrected("y"))
                + ";");
  }

  private Statements inBlocks() {
    // Mending reads the inputs again, so the results must not overwrite them.
    String copyOfInputs = take(type, "copy");
    String copyOfResults = ends == null ? take(type, "results") : copyOfInputs;
    Statements pass =
        new Statements()
            .add("int count = Math.min(" + ScratchHolder.BLOCK + ", length - done);")
            .block("if (copies)", "System.arraycopy(in, from + done, ins, 0, count);")
            .add(WHY_ABS)
            .add(ends == null ? mendedBlock() : branchFreeBlock(ends))
            .block("if (copies)", "System.arraycopy(outs, 0, out, outOffset + done, count);")
            .add("done += count;");
    return scratchDeclarations()
        .add("// The JIT vectorises only a loop whose arrays share one index.")
        .add(
            "boolean copies = "
                + (ends == null ? "in == out || " : "")
                + "from != 0 || outOffset != 0 || length > "
                + ScratchHolder.BLOCK
                + ";")
        .add(type.type() + "[] ins = copies ? " + copyOfInputs + " : in;")
        .add(type.type() + "[] outs = copies ? " + copyOfResults + " : out;")
        .add("int done = 0;")
        .block("while (done < length)", pass);
  }

  private Statements branchFreeBlock(BranchFreeEnds branchFree) {
    Statements block = new Statements().block(IN_BLOCK, branchFree.clamp("ins[i]", "outs[i]"));
    if (joinsKernel(branchFree, SPARE_ROOM)) {
      return block
          .add(earlierLoops("outs"))
          .add(WHY_EXCESS)
          .block(
              IN_BLOCK,
              kernel.lastBodyWith(branchFree, "outs")
                  + "outs[i] = "
                  + scalar.clamp().withCalls(branchFree.corrected("y"))
                  + ";");
    }
    return block
        .add(kernelLoops("outs", take(type, "ys")))
        .add(WHY_EXCESS)
        .block(
            IN_BLOCK,
            branchFree.excess("outs[i]")
                + "outs[i] = "
                + scalar.clamp().withCalls(branchFree.corrected("ys[i]"))
                + ";");
  }

  private Statements mendedBlock() {
    Statements block = kernelLoops("ins", "outs");
    if (scalar.guarded().range().clamps()) {
      block.block(IN_BLOCK, "outs[i] = " + scalar.clamp().withCalls("outs[i]") + ";");
    }
    return block
        .add("// The scalar method takes the inputs that the kernel does not.")
        .block(
            IN_BLOCK,
            new Statements()
                .block(
                    "if (" + isBeyondKernel() + ")",
                    "outs[i] = " + scalar.names().evaluate(type) + "(ins[i]);"));
  }

  /**
   * JDK 17 vectorises no loop that converts, so a float's way to a double and back gets loops of
   * its own.
   */
  private Statements kernelLoops(String inputs, String results) {
    if (type == scalar.arithmetic()) {
      return earlierLoops(inputs).block(IN_BLOCK, kernel.lastBody(inputs, results));
    }
    String wide = take(DOUBLE, "wide");
    return new Statements()
        .block(IN_BLOCK, wide + "[i] = " + inputs + "[i];")
        .add(earlierLoops(wide))
        .block(IN_BLOCK, kernel.lastBody(wide, wide))
        .block(IN_BLOCK, results + "[i] = (float) " + wide + "[i];");
  }

  private Statements earlierLoops(String inputs) {
    Statements loops = new Statements();
    kernel.between().forEach(name -> take(scalar.arithmetic(), name));
    kernel.earlierBodies(inputs).forEach(body -> loops.block(IN_BLOCK, body));
    return loops;
  }

  private String take(Precision precision, String name) {
    scratch.computeIfAbsent(precision, key -> new ArrayList<>()).add(name);
    return name;
  }

  private Statements scratchDeclarations() {
    Statements declarations = new Statements();
    scratch.forEach(
        (precision, names) -> {
          String all = precision.type() + "s";
          declarations.add(
              precision.type()
                  + "[][] "
                  + all
                  + " = "
                  + ScratchHolder.name(scalar.names(), precision)
                  + ".get();");
          for (int i = 0; i < names.size(); i++) {
            declarations.add(
                precision.type() + "[] " + names.get(i) + " = " + all + "[" + i + "];");
          }
        });
    return declarations;
  }

  /** Returns one comparison that holds for every input that the kernel does not take. */
  private String isBeyondKernel() {
    double low = scalar.guarded().low();
    double high = scalar.guarded().high();
    Sliver<Program> sliver = scalar.formulaSliver().orElse(null);
    if (sliver != null && sliver.isAtStart()) {
      low = Math.max(low, sliver.edge());
    } else if (sliver != null) {
      high = Math.min(high, sliver.edge());
    }
    double middle = Math.rint((low + high) * 32) / 64;
    double reach = type.floor(Math.min(middle - low, high - middle));
    return "Math.abs(ins[i] - " + Code.literal(middle, type) + ") >= " + Code.literal(reach, type);
  }
}
