package dev.autoease.processor.emit.member;

import dev.autoease.processor.check.OutputRange;
import dev.autoease.processor.closedform.ClosedForm;
import dev.autoease.processor.emit.code.Code;
import dev.autoease.processor.emit.code.Statements;
import dev.autoease.processor.fit.RangeEnd;
import dev.autoease.processor.model.Precision;

/**
 * Runs a closed form over an array. C2 vectorises only loops with no branch whose arrays share one
 * index. So each block is copied to scratch space and run through the kernel unchecked, and then
 * the few inputs that the range check would have caught go to the scalar method.
 */
record ArrayBlocks(KernelBody scalar) {
  private static final String EACH_ELEMENT = "for (int i = 0; i < count; i++)";

  BlockMethod block() {
    return new BlockMethod(
        scalar.names().helper("evaluate" + scalar.prefix() + "Block"),
        scalar.guarded().kernel().program());
  }

  Statements print() {
    Precision arithmetic = scalar.arithmetic();
    String array = arithmetic.type() + "[]";
    Statements start =
        new Statements()
            .add(
                array
                    + "[] scratch = "
                    + ScratchHolder.name(scalar.names(), arithmetic)
                    + ".get();");
    Statements pass =
        new Statements().add("int count = Math.min(" + ScratchHolder.BLOCK + ", length - done);");
    if (arithmetic == scalar.result()) {
      start
          .add("// One block at the start of two arrays shares an index as it is.")
          .add(
              "boolean copies = in == out || from != 0 || outOffset != 0 || length > "
                  + ScratchHolder.BLOCK
                  + ";")
          .add(array + " xs = copies ? scratch[0] : in;")
          .add(array + " ys = copies ? scratch[1] : out;");
      pass.block("if (copies)", "System.arraycopy(in, from + done, xs, 0, count);")
          .add(compute(""))
          .block("if (copies)", "System.arraycopy(ys, 0, out, outOffset + done, count);");
    } else {
      start.add(array + " xs = scratch[0];").add(array + " ys = scratch[1];");
      pass.block(EACH_ELEMENT, "xs[i] = in[from + done + i];")
          .add(compute("(float) "))
          .block(EACH_ELEMENT, "out[outOffset + done + i] = (float) ys[i];");
    }
    return start.add("int done = 0;").block("while (done < length)", pass.add("done += count;"));
  }

  /** Returns the statements that fill {@code ys} from {@code xs}. */
  private Statements compute(String cast) {
    Statements body = new Statements().add(block().call() + ";");
    OutputRange range = scalar.guarded().range();
    if (range.clampsLow()) {
      body.block(EACH_ELEMENT, "ys[i] = Math.max(ys[i], " + scalar.min() + ");");
    }
    if (range.clampsHigh()) {
      body.block(EACH_ELEMENT, "ys[i] = Math.min(ys[i], " + scalar.max() + ");");
    }
    return body.block(
        EACH_ELEMENT,
        new Statements()
            .block(
                "if (" + nearEnd() + ")",
                "ys[i] = " + scalar.names().evaluate(scalar.result()) + "(" + cast + "xs[i]);"));
  }

  /** Returns one comparison that holds for every input that the kernel does not take. */
  private String nearEnd() {
    Precision arithmetic = scalar.arithmetic();
    double low = scalar.guarded().low();
    double high = scalar.guarded().high();
    ClosedForm.Corner corner = scalar.corner().orElse(null);
    if (corner != null && corner.end() == RangeEnd.START) {
      low = Math.max(low, corner.edge());
    } else if (corner != null) {
      high = Math.min(high, corner.edge());
    }
    double middle = Math.rint((low + high) * 32) / 64;
    double reach = arithmetic.floor(Math.min(middle - low, high - middle));
    return "Math.abs(xs[i] - "
        + Code.literal(middle, arithmetic)
        + ") >= "
        + Code.literal(reach, arithmetic);
  }
}
