/** The exact mathematics of a curve. Nothing here knows of the compiler. */
@NullMarked
package dev.autoease.processor.curve;

import org.jspecify.annotations.NullMarked;
