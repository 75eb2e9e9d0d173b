package dev.autoease.processor.write.code;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Code, with the private methods and nested classes that it uses. */
public record Fragment<T>(T code, List<MethodSpec> helpers, List<TypeSpec> holders) {
  public static <T> Fragment<T> of(T code) {
    return new Fragment<>(code, List.of(), List.of());
  }

  /** Returns code that is made of these parts, and so uses all that they do. */
  public static <T> Fragment<T> of(T code, List<? extends Fragment<?>> parts) {
    // Nested classes are told apart by name, since comparing them whole would print them.
    Map<String, TypeSpec> holders = new LinkedHashMap<>();
    parts.forEach(
        part -> part.holders().forEach(holder -> holders.putIfAbsent(holder.name(), holder)));
    return new Fragment<>(
        code,
        parts.stream().flatMap(part -> part.helpers().stream()).toList(),
        List.copyOf(holders.values()));
  }

  public <U> Fragment<U> map(Function<T, U> change) {
    return new Fragment<>(change.apply(code), helpers, holders);
  }

  public Fragment<T> with(MethodSpec helper) {
    return new Fragment<>(
        code, Stream.concat(Stream.of(helper), helpers.stream()).toList(), holders);
  }

  public Fragment<T> with(TypeSpec holder) {
    return new Fragment<>(
        code, helpers, Stream.concat(Stream.of(holder), holders.stream()).toList());
  }
}
