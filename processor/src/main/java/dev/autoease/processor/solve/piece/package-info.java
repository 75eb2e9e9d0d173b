/** The arithmetic around kernels: lines, finding a piece, and keeping results in range. */
@NullMarked
package dev.autoease.processor.solve.piece;

import org.jspecify.annotations.NullMarked;
