package dev.autoease.processor.solve.closedform;

import dev.autoease.processor.solve.check.Kernel;
import dev.autoease.processor.solve.check.Sliver;
import dev.autoease.processor.solve.graph.Program;
import org.jspecify.annotations.Nullable;

/**
 * A straight-line kernel, with a second one for the sliver near a triple root where s(x) may be
 * negative.
 */
public record ClosedForm(
    Program program, String description, double error, @Nullable Sliver<Program> sliver)
    implements Kernel {}
