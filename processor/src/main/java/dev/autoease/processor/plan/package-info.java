/** Finds the cheapest kernel that passes a check against the exact curve. */
@NullMarked
package dev.autoease.processor.plan;

import org.jspecify.annotations.NullMarked;
