/** One cubic to 30 digits, with its branch points and its algebra: what kernels are held to. */
@NullMarked
package dev.autoease.processor.solve.exact;

import org.jspecify.annotations.NullMarked;
