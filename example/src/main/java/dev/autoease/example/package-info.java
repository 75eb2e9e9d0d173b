/** A Swing gallery of the CSS and Material 3 curves. */
@NullMarked
package dev.autoease.example;

import org.jspecify.annotations.NullMarked;
