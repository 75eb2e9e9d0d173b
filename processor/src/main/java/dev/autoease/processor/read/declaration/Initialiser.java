package dev.autoease.processor.read.declaration;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * What a compiler shows of the expression that a constant is set to.
 *
 * @param mentions the top-level classes that it may name
 * @param unknown the simple names in it that must be classes, and that the compiler does not know
 */
public record Initialiser(List<ClassName> mentions, List<String> unknown) {
  public static final Initialiser HIDDEN = new Initialiser(List.of(), List.of());
}
