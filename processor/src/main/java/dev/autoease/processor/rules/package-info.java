/** Holds a declaration to the rules of the annotation, and makes a model of it. */
@NullMarked
package dev.autoease.processor.rules;

import org.jspecify.annotations.NullMarked;
