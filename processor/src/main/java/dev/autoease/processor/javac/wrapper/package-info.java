/** Reaches into the build tools that wrap javac, and does without where it cannot. */
@NullMarked
package dev.autoease.processor.javac.wrapper;

import org.jspecify.annotations.NullMarked;
