/** Prints each planned method and table of a class. */
@NullMarked
package dev.autoease.processor.write.member;

import org.jspecify.annotations.NullMarked;
