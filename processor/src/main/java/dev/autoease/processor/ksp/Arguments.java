package dev.autoease.processor.ksp;

import com.google.devtools.ksp.symbol.KSAnnotation;
import com.google.devtools.ksp.symbol.KSDeclaration;
import com.google.devtools.ksp.symbol.KSName;
import com.google.devtools.ksp.symbol.KSType;
import com.google.devtools.ksp.symbol.KSValueArgument;
import com.google.devtools.ksp.symbol.Origin;
import dev.autoease.processor.read.declaration.Members;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an annotation's arguments, whose types KSP has not checked. */
final class Arguments {
  private static final int COORDINATES = 4;
  private static final Set<String> ARRAYS = Set.of("value", "require", "with");
  private static final Map<String, String> ENUMS =
      Map.of("outside", "Outside", "require", "Shape", "strategy", "Strategy", "with", "Extra");

  private Arguments() {}

  static Members of(KSAnnotation easing) {
    String className = Declarations.className(easing);
    Map<String, List<Object>> written = new HashMap<>();
    for (KSValueArgument argument : easing.getArguments()) {
      KSName name = argument.getName();
      String member = name == null ? "value" : name.asString();
      if (argument.getOrigin() != Origin.SYNTHETIC) {
        Object value = argument.getValue();
        written.put(
            member,
            (ARRAYS.contains(member) ? elements(value) : Stream.of(value))
                .map(each -> plain(className, member, each))
                .toList());
      }
    }
    List<Object> values = written.get("value");
    if (values != null && values.size() < COORDINATES) {
      written.put("value", Stream.concat(values.stream(), Stream.of(Members.CUT_SHORT)).toList());
    }
    return new Members(written);
  }

  private static Stream<@Nullable Object> elements(@Nullable Object value) {
    return value instanceof List<?> list
        ? list.stream().flatMap(Arguments::elements)
        : Stream.of(value);
  }

  private static Object plain(String className, String member, @Nullable Object value) {
    if (value == null || (value instanceof KSType type && type.isError())) {
      return Members.UNRESOLVED;
    }

    Object entry = value instanceof KSType type ? type.getDeclaration() : value;
    if (entry instanceof KSDeclaration constant
        && Declarations.qualifiedName(constant)
            .equals(className + "." + ENUMS.get(member) + "." + Declarations.name(constant))) {
      return new Members.EnumValue(Declarations.name(constant));
    }
    return value instanceof String || value instanceof Number || value instanceof Character
        ? Members.widened(value)
        : Members.MISTYPED;
  }
}
