/** Kernels that read piecewise polynomials from a table. */
@NullMarked
package dev.autoease.processor.table;

import org.jspecify.annotations.NullMarked;
