/** The HTML page that pictures a type's curves. */
@NullMarked
package dev.autoease.processor.write.report;

import org.jspecify.annotations.NullMarked;
