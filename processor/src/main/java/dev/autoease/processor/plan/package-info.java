/** Decides how each method of a class computes its result. */
@NullMarked
package dev.autoease.processor.plan;

import org.jspecify.annotations.NullMarked;
