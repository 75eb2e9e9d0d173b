package dev.autoease.processor.curve.request;

import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The type that a generated class implements or extends.
 *
 * @param method the name of its one abstract method
 * @param inheritedEvaluates the overloads of {@code evaluate} that the class inherits, and so
 *     cannot declare as static
 * @param memberNames names of inherited members, which private helpers must stay clear of
 * @param suppressions lint categories that using the type would set off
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
    List<String> suppressions,
    @Nullable KotlinSupertype inKotlin) {}
