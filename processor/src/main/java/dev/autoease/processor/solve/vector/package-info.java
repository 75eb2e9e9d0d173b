/** How a closed form runs over an array in loops that HotSpot can vectorise. */
@NullMarked
package dev.autoease.processor.solve.vector;

import org.jspecify.annotations.NullMarked;
