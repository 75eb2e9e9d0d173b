package dev.autoease.processor.curve.request;

import java.util.List;

/**
 * What an owner is as an enum.
 *
 * @param constants all of them, annotated or not, in order; none if the owner is no enum
 * @param nameable whether other classes of its package can name it
 * @param deprecated whether it, a type around it or one of its constants is
 * @param expected whether it is Kotlin's {@code expect}, whose {@code actual} may be in any order
 * @param optIns the qualified names of the markers that Kotlin needs in order to name it
 */
public record EnumType(
    List<String> constants,
    boolean nameable,
    boolean deprecated,
    boolean expected,
    List<String> optIns) {
  public static final EnumType NONE = new EnumType(List.of(), true, false, false, List.of());
}
