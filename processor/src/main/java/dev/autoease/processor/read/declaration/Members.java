package dev.autoease.processor.read.declaration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The members written on one annotation, each with its values: one, or an array's elements. A value
 * is a Double, a String, an {@link EnumValue}, {@link #UNRESOLVED}, {@link #MISTYPED} or {@link
 * #CUT_SHORT}.
 */
public record Members(Map<String, List<Object>> written) {
  public static final String EASING = "dev.autoease.Easing";

  public static final Object UNRESOLVED = new Object();

  /** Any other value, from a compiler that has not checked types yet. */
  public static final Object MISTYPED = new Object();

  /**
   * Ends an array of coordinates that is too short, from KSP, which drops what it cannot resolve.
   */
  public static final Object CUT_SHORT = new Object();

  /** A constant of one of the annotation's enums. */
  public record EnumValue(String name) {}

  /** Returns a number or a character of any type as a Double, and anything else as it is. */
  public static Object widened(Object value) {
    if (value instanceof Character character) {
      return (double) character;
    }
    return value instanceof Number number ? number.doubleValue() : value;
  }

  public boolean has(String member) {
    return written.containsKey(member);
  }

  /** Returns what is wrong with one of the {@link #unreadable} members. */
  public Problem problemWith(String member) {
    List<Object> values = written.getOrDefault(member, List.of());
    if (values.contains(UNRESOLVED)) {
      return Problem.of(Message.UNRESOLVED, "A name in " + member);
    }
    return values.contains(CUT_SHORT)
        ? Problem.of(Message.KOTLIN_FEW_COORDINATES, values.size() - 1)
        : Problem.of(Message.MISTYPED, member);
  }

  /** Returns the members with a value that is unresolved or of the wrong type. */
  public List<String> unreadable() {
    return written.keySet().stream().filter(member -> !isResolved(member)).sorted().toList();
  }

  public boolean isResolved(String member) {
    Class<?> type =
        switch (member) {
          case "css", "path", "name" -> String.class;
          case "outside", "require", "strategy", "with" -> EnumValue.class;
          default -> Double.class;
        };
    return written.getOrDefault(member, List.of()).stream().allMatch(type::isInstance);
  }

  /** Returns a member's numbers: one for a scalar, and none if it is absent or unresolved. */
  public List<Double> numbers(String member) {
    return resolved(member).map(Double.class::cast).toList();
  }

  public <E extends Enum<E>> List<E> constants(String member, Class<E> type) {
    return resolved(member).map(value -> Enum.valueOf(type, ((EnumValue) value).name())).toList();
  }

  public Optional<String> text(String member) {
    return resolved(member).map(String.class::cast).findFirst();
  }

  private Stream<Object> resolved(String member) {
    return isResolved(member) ? written.getOrDefault(member, List.of()).stream() : Stream.empty();
  }
}
