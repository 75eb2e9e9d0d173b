package dev.autoease.processor.declaration;

import com.palantir.javapoet.ClassName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * A type that holds curves, and how far its constants have got. They are all keyed by name.
 *
 * @param settled the constants that have their class or their error
 * @param figures each valid constant's part of the report, if one is wanted
 */
public record Owner(
    TypeRef ref, Set<String> settled, Map<String, ClassName> classes, Map<String, String> figures) {

  public Owner(TypeRef ref) {
    this(ref, new HashSet<>(), new HashMap<>(), new HashMap<>());
  }
}
