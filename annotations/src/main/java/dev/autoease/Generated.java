package dev.autoease;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class as generated, for coverage and analysis tools that go by this simple name. AutoEase
 * does not put it on its classes, since R8 and ProGuard would then need this jar.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {}
