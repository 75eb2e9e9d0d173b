package dev.autoease;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class that AutoEase wrote. Coverage and analysis tools know it by its simple name. It
 * stands in for the JDK's marker, which Android lacks and most modules do not read.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {}
