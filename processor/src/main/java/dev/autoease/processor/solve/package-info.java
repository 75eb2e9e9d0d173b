/**
 * The second stage: from a curve to the kernel that each method runs, and the arithmetic around the
 * kernels.
 */
@NullMarked
package dev.autoease.processor.solve;

import org.jspecify.annotations.NullMarked;
