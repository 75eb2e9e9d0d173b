package dev.autoease.processor.curve.request;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a generated class says of itself to later builds. It is a constant and not an annotation,
 * because R8 and ProGuard stop at an annotation whose class they lack.
 *
 * @param origin the constant's name after those of its types, or an enum's before {@code .class}
 * @param checksum of the class's source
 */
public record Stamp(String origin, String checksum) {
  public static final String FIELD = "GENERATED_FROM";

  /** Stands for the constant in the origin of an enum's own class. */
  public static final String WHOLE_ENUM = "class";

  private static final Pattern TEXT = Pattern.compile("([^.]+\\..+) (\\p{XDigit}{16})");

  public static Optional<Stamp> parse(String text) {
    Matcher parts = TEXT.matcher(text);
    return parts.matches()
        ? Optional.of(new Stamp(parts.group(1), parts.group(2)))
        : Optional.empty();
  }

  public List<String> types() {
    return List.of(origin.substring(0, origin.lastIndexOf('.')).split("\\.", -1));
  }

  public String constant() {
    return origin.substring(origin.lastIndexOf('.') + 1);
  }

  public String text() {
    return origin + " " + checksum;
  }
}
