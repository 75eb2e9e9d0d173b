/** What a front end found in the source, as plain records that hold nothing of its compiler. */
@NullMarked
package dev.autoease.processor.read.declaration;

import org.jspecify.annotations.NullMarked;
