package dev.autoease.processor.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Tag;

/**
 * Marks slow tests of generated values, which {@code .ci/run} leaves out on its second JDK. {@code
 * DeterminismTest} has shown by then that this JDK gives the same sources and the same bits.
 */
@Retention(RetentionPolicy.RUNTIME)
@Tag("one-jdk")
public @interface OneJdkIsEnough {}
