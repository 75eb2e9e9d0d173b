package dev.autoease.processor.read.declaration;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
    List<Constant> constants) {

  /** Returns the annotated constants in order, each by its identity. */
  public Map<ConstantRef, Constant> constantsByRef() {
    Map<String, Integer> seen = new HashMap<>();
    Map<ConstantRef, Constant> byRef = new LinkedHashMap<>();
    for (Constant constant : constants) {
      int occurrence = seen.merge(constant.name(), 1, Integer::sum) - 1;
      byRef.put(new ConstantRef(ref, constant.name(), occurrence), constant);
    }
    return byRef;
  }

  public boolean isEnumConstant(Constant constant) {
    return constant.type() == null && enumConstants.contains(constant.name());
  }
}
