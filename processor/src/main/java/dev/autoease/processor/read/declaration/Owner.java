package dev.autoease.processor.read.declaration;

import dev.autoease.processor.curve.request.EnumType;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A type that holds curves.
 *
 * @param exposed whether code in other packages can reach it
 * @param constantsByRef the annotated ones in order, each by its identity
 */
public record Owner(
    TypeRef ref, boolean exposed, EnumType asEnum, Map<ConstantRef, Constant> constantsByRef) {

  public Owner(TypeRef ref, boolean exposed, EnumType asEnum, List<Constant> constants) {
    this(ref, exposed, asEnum, byRef(ref, constants));
  }

  public Collection<Constant> constants() {
    return constantsByRef.values();
  }

  private static Map<ConstantRef, Constant> byRef(TypeRef ref, List<Constant> constants) {
    Map<String, Integer> seen = new HashMap<>();
    Map<ConstantRef, Constant> byRef = new LinkedHashMap<>();
    for (Constant constant : constants) {
      int occurrence = seen.merge(constant.name(), 1, Integer::sum) - 1;
      byRef.put(new ConstantRef(ref, constant.name(), occurrence), constant);
    }
    return Collections.unmodifiableMap(byRef);
  }

  public boolean isEnumConstant(Constant constant) {
    return constant.type() == null && asEnum.constants().contains(constant.name());
  }
}
