package dev.autoease.processor.curve.request;

import com.palantir.javapoet.ClassName;
import org.jspecify.annotations.Nullable;

/**
 * The class to generate for a constant.
 *
 * @param constant the constant's name after those of its enclosing types, with dots
 */
public record RequestedClass(
    ClassName name, boolean isPublic, String constant, @Nullable Adapter adapter) {}
