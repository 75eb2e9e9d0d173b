package dev.autoease.processor.declaration;

import java.util.List;

/**
 * A type that holds curves.
 *
 * @param exposed whether code in other packages can reach it
 * @param nameable whether other classes of its package can
 * @param deprecated whether it, a type around it or one of its enum constants is
 * @param enumConstants all of them, annotated or not, in order
 * @param constants the annotated ones, in order
 */
public record Owner(
    TypeRef ref,
    boolean exposed,
    boolean nameable,
    boolean deprecated,
    List<String> enumConstants,
    List<Constant> constants) {}
