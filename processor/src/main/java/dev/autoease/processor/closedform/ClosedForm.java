package dev.autoease.processor.closedform;

import dev.autoease.processor.check.Kernel;
import dev.autoease.processor.check.Sliver;
import dev.autoease.processor.graph.Program;
import org.jspecify.annotations.Nullable;

/**
 * A straight-line kernel, with a second one for the sliver near a triple root where s(x) may be
 * negative.
 */
public record ClosedForm(
    Program program, String description, double error, @Nullable Sliver<Program> sliver)
    implements Kernel {}
