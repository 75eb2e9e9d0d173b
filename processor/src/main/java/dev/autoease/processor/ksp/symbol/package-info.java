/** Answers questions about KSP's declarations and types. */
@NullMarked
package dev.autoease.processor.ksp.symbol;

import org.jspecify.annotations.NullMarked;
