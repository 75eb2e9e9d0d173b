/** The first stage: from a declaration to a curve and what is asked of it, or to problems. */
@NullMarked
package dev.autoease.processor.read;

import org.jspecify.annotations.NullMarked;
