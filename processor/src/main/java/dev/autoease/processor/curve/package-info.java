/** A curve as it was declared: its pieces, range and tangents, all decided exactly. */
@NullMarked
package dev.autoease.processor.curve;

import org.jspecify.annotations.NullMarked;
