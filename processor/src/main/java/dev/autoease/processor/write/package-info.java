/** The third stage: from a solved curve to the source of its class. */
@NullMarked
package dev.autoease.processor.write;

import org.jspecify.annotations.NullMarked;
