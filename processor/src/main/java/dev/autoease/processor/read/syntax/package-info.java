/** Reads curves from text, as people write them or paste them from style sheets and source code. */
@NullMarked
package dev.autoease.processor.read.syntax;

import org.jspecify.annotations.NullMarked;
