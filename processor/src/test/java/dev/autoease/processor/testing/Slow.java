package dev.autoease.processor.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Order;

/** Starts a slow class of tests early, so that no core idles while it ends the run alone. */
@Retention(RetentionPolicy.RUNTIME)
@Order(1)
public @interface Slow {}
