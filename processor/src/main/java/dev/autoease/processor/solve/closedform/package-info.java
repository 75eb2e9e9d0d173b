/** Straight-line kernels from Cardano's formula, and the search for the cheapest. */
@NullMarked
package dev.autoease.processor.solve.closedform;

import org.jspecify.annotations.NullMarked;
