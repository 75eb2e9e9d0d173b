package dev.autoease.processor.read.declaration;

import com.palantir.javapoet.ClassName;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An annotated constant.
 *
 * @param exposed whether code in other packages can reach it
 * @param type absent for an enum constant
 * @param text the value of a String constant, if the compiler knows it
 * @param tokenClasses the top-level classes whose constants the curve is made of, if the compiler
 *     shows them
 * @param misplaced why it is no constant, in the terms of its language
 */
public record Constant(
    String name,
    boolean exposed,
    Members members,
    @Nullable ConstantType type,
    @Nullable String text,
    Initialiser initialiser,
    Set<ClassName> tokenClasses,
    @Nullable Problem misplaced) {
  /** Returns a constant that a front end failed to read. */
  public static Constant unreadable(String name, Problem failure) {
    return new Constant(
        name, true, new Members(Map.of()), null, null, Initialiser.HIDDEN, Set.of(), failure);
  }

  public boolean isString() {
    return type != null && type.isString();
  }
}
