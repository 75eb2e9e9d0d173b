package dev.autoease.processor.curve.request;

import com.palantir.javapoet.TypeName;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The type that a generated class implements or extends.
 *
 * @param method the name of its one abstract method
 * @param inheritedEvaluates the overloads of {@code evaluate} that the class inherits, and so
 *     cannot declare as static
 * @param memberNames names of inherited members, which private helpers must stay clear of
 * @param deprecated whether the type, or something that a subclass uses of it, is
 * @param raw whether it has a raw type in it
 * @param inKotlin present if the class is to be Kotlin
 */
public record Adapter(
    TypeName type,
    boolean isInterface,
    String method,
    Precision precision,
    boolean protectedMethod,
    Set<Precision> inheritedEvaluates,
    Set<String> memberNames,
    boolean finalToString,
    boolean serializable,
    boolean deprecated,
    boolean raw,
    @Nullable KotlinSupertype inKotlin) {}
