package dev.autoease.processor.closedform;

import dev.autoease.processor.check.Kernel;
import dev.autoease.processor.fit.RangeEnd;
import dev.autoease.processor.graph.Program;
import org.jspecify.annotations.Nullable;

/** A straight-line kernel, with a second one for a sliver of the range near a triple root. */
public record ClosedForm(Program program, String description, double error, @Nullable Corner corner)
    implements Kernel {

  /** The inputs strictly between an end and {@code edge}, where s(x) may be negative. */
  public record Corner(RangeEnd end, double edge, Program program) {}
}
