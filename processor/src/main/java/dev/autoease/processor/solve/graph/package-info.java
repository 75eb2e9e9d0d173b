/** Kernels as expression graphs, which can be run, analysed, costed and printed. */
@NullMarked
package dev.autoease.processor.solve.graph;

import org.jspecify.annotations.NullMarked;
