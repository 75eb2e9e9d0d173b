/** The HTML page that pictures a type's curves. */
@NullMarked
package dev.autoease.processor.report;

import org.jspecify.annotations.NullMarked;
