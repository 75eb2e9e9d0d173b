/** Spellings that are the same on every JDK and in every locale. */
@NullMarked
package dev.autoease.processor.text;

import org.jspecify.annotations.NullMarked;
