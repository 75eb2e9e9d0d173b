/** Prints each planned method and table of a class. */
@NullMarked
package dev.autoease.processor.emit.member;

import org.jspecify.annotations.NullMarked;
