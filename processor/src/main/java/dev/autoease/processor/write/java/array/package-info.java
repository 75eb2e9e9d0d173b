/** The array methods, in loops that HotSpot's compiler can vectorise. */
@NullMarked
package dev.autoease.processor.write.java.array;

import org.jspecify.annotations.NullMarked;
