package dev.autoease.processor.plan;

import dev.autoease.processor.check.GuardedKernel;
import dev.autoease.processor.exact.ExactCubic;
import org.jspecify.annotations.Nullable;

/**
 * The kernels of one class.
 *
 * @param forFloat the float overload's
 * @param inverse the inverse function's, if it was asked for
 */
public record Plan(
    ExactCubic curve,
    GuardedKernel main,
    GuardedKernel forFloat,
    @Nullable GuardedKernel inverse,
    @Nullable SlopePlan slope) {}
