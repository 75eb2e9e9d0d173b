/**
 * What a generated class computes, as typed records that belong to no language, and the code that
 * builds them from a plan.
 */
@NullMarked
package dev.autoease.processor.write.model;

import org.jspecify.annotations.NullMarked;
