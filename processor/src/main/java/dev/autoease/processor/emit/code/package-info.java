/** Spells numbers, expressions and names in Java. */
@NullMarked
package dev.autoease.processor.emit.code;

import org.jspecify.annotations.NullMarked;
