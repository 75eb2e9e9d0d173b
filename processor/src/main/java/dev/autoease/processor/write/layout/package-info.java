/** Brackets, line breaks and blocks: what the languages write alike. */
@NullMarked
package dev.autoease.processor.write.layout;

import org.jspecify.annotations.NullMarked;
