/** Kernels that read piecewise polynomials from a table. */
@NullMarked
package dev.autoease.processor.solve.table;

import org.jspecify.annotations.NullMarked;
