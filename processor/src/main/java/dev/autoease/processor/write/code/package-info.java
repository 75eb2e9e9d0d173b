/** Spells numbers, expressions and names in Java. */
@NullMarked
package dev.autoease.processor.write.code;

import org.jspecify.annotations.NullMarked;
