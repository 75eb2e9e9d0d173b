/** Kernels as expression graphs, what they have to achieve, and the check that they do. */
@NullMarked
package dev.autoease.processor.solve.kernel;

import org.jspecify.annotations.NullMarked;
