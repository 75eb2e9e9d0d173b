/** Turns annotated elements into declarations, or into errors on the user's own line. */
@NullMarked
package dev.autoease.processor.read;

import org.jspecify.annotations.NullMarked;
