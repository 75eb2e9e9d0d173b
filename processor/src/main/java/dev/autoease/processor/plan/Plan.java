package dev.autoease.processor.plan;

import dev.autoease.processor.check.GuardedKernel;
import dev.autoease.processor.curve.ExactCurve;
import org.jspecify.annotations.Nullable;

/**
 * The routines of one class.
 *
 * @param forFloat a shorter one for the float overload, if there is one
 * @param inverse the inverse function's, if it was asked for
 */
public record Plan(
    ExactCurve curve,
    GuardedKernel main,
    @Nullable GuardedKernel forFloat,
    @Nullable GuardedKernel inverse,
    @Nullable SlopePlan slope) {}
