/** What was read from the source, in terms that need no compiler. */
@NullMarked
package dev.autoease.processor.model;

import org.jspecify.annotations.NullMarked;
