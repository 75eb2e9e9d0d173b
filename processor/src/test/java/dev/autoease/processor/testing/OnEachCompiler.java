package dev.autoease.processor.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A test that takes a {@link Compiler}, and runs on both. */
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@EnumSource(Compiler.class)
public @interface OnEachCompiler {}
