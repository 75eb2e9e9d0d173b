/** Everything that the processor says, and where on a declaration it belongs. */
@NullMarked
package dev.autoease.processor.read.message;

import org.jspecify.annotations.NullMarked;
