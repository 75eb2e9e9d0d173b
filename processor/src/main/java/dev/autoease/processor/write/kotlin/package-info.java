/** Spells a class in Kotlin that compiles for every platform. */
@NullMarked
package dev.autoease.processor.write.kotlin;

import org.jspecify.annotations.NullMarked;
