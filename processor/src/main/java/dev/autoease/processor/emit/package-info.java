/** Puts whole Java 8 classes together. */
@NullMarked
package dev.autoease.processor.emit;

import org.jspecify.annotations.NullMarked;
