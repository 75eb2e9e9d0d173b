/** Spells a class in Java, through JavaPoet. */
@NullMarked
package dev.autoease.processor.write.java;

import org.jspecify.annotations.NullMarked;
