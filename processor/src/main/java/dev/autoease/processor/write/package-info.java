/**
 * The third stage: from a solved curve to text. This has what the languages write alike, and the
 * HTML report.
 */
@NullMarked
package dev.autoease.processor.write;

import org.jspecify.annotations.NullMarked;
