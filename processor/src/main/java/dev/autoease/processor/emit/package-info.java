/** Prints planned kernels as Java 8 classes. */
@NullMarked
package dev.autoease.processor.emit;

import org.jspecify.annotations.NullMarked;
