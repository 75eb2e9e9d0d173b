/** Reads curves from text, as people paste them. */
@NullMarked
package dev.autoease.processor.read.syntax;

import org.jspecify.annotations.NullMarked;
