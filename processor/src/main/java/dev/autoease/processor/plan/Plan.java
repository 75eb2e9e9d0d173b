package dev.autoease.processor.plan;

import dev.autoease.processor.curve.ExactCurve;
import org.jspecify.annotations.Nullable;

/**
 * The kernels of one class.
 *
 * @param floatKernel a shorter kernel for the float overload, if there is one
 * @param inverse the inverse function's kernel, if it was asked for
 */
public record Plan(
    ExactCurve curve,
    Kernel kernel,
    @Nullable ClosedForm floatKernel,
    @Nullable ClosedForm inverse) {}
