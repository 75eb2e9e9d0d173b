/**
 * Takes a curve out of the style sheet or source code that it was pasted from, before it is parsed.
 */
@NullMarked
package dev.autoease.processor.read.paste;

import org.jspecify.annotations.NullMarked;
