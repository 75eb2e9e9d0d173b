/** The front end for KSP. It reads Kotlin as the JVM has it, so that names are those of kapt. */
@NullMarked
package dev.autoease.processor.ksp;

import org.jspecify.annotations.NullMarked;
