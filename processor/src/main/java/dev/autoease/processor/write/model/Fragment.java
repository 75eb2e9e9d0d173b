package dev.autoease.processor.write.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Code, with the private methods and nested classes that it uses. */
public record Fragment<T>(T code, List<Method> helpers, List<Nested> nested) {
  public static <T> Fragment<T> of(T code) {
    return new Fragment<>(code, List.of(), List.of());
  }

  /** Returns code that is made of these parts, and so uses all that they do. */
  public static <T> Fragment<T> of(T code, List<? extends Fragment<?>> parts) {
    // Several methods may share one nested class.
    Map<String, Nested> nested = new LinkedHashMap<>();
    parts.forEach(part -> part.nested().forEach(each -> nested.putIfAbsent(each.name(), each)));
    return new Fragment<>(
        code,
        parts.stream().flatMap(part -> part.helpers().stream()).toList(),
        List.copyOf(nested.values()));
  }

  public <U> Fragment<U> map(Function<T, U> change) {
    return new Fragment<>(change.apply(code), helpers, nested);
  }

  public Fragment<T> with(Method helper) {
    return new Fragment<>(
        code, Stream.concat(Stream.of(helper), helpers.stream()).toList(), nested);
  }

  public Fragment<T> with(Nested nestedClass) {
    return new Fragment<>(
        code, helpers, Stream.concat(Stream.of(nestedClass), nested.stream()).toList());
  }
}
