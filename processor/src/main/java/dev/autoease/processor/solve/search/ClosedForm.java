package dev.autoease.processor.solve.search;

import dev.autoease.processor.solve.kernel.Kernel;
import dev.autoease.processor.solve.kernel.Program;
import dev.autoease.processor.solve.kernel.Sliver;
import org.jspecify.annotations.Nullable;

/**
 * A straight-line kernel, with a second one for the sliver near a triple root where s(x) may be
 * negative.
 */
public record ClosedForm(
    Program program, String description, double error, @Nullable Sliver<Program> sliver)
    implements Kernel {}
