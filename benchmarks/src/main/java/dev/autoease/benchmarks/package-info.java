/** Measures generated code against its peers. {@link dev.autoease.benchmarks.Measure} runs it. */
@NullMarked
package dev.autoease.benchmarks;

import org.jspecify.annotations.NullMarked;
