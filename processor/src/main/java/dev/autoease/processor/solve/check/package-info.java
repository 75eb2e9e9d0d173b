/** What a kernel has to achieve, and the check that it does. */
@NullMarked
package dev.autoease.processor.solve.check;

import org.jspecify.annotations.NullMarked;
