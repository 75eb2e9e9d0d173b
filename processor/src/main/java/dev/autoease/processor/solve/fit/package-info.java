/** Polynomials and rational functions through points of a curve, and the variables they are in. */
@NullMarked
package dev.autoease.processor.solve.fit;

import org.jspecify.annotations.NullMarked;
