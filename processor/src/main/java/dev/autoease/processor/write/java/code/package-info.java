/** Spells the model's values, statements and members in Java. */
@NullMarked
package dev.autoease.processor.write.java.code;

import org.jspecify.annotations.NullMarked;
