/**
 * What a front end found in the source, as plain records that hold nothing of its compiler, and the
 * problems that can be reported on it.
 */
@NullMarked
package dev.autoease.processor.read.declaration;

import org.jspecify.annotations.NullMarked;
