/** The code that picks among a curve's pieces, and that runs those with no kernel. */
@NullMarked
package dev.autoease.processor.write.piece;

import org.jspecify.annotations.NullMarked;
