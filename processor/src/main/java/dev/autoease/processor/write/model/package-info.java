/** What a generated class computes, as typed records that belong to no language. */
@NullMarked
package dev.autoease.processor.write.model;

import org.jspecify.annotations.NullMarked;
