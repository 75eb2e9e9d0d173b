/** Takes declarations from any front end, and gives it back source text and problems. */
@NullMarked
package dev.autoease.processor.pipeline;

import org.jspecify.annotations.NullMarked;
