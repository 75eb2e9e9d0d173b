package dev.autoease.processor.read.syntax;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Rejected;
import dev.autoease.processor.text.Quotes;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the arguments of {@code cubic-bezier()}, or the same four numbers on their own. */
final class CubicParser {

  /** Two points whose x is from 0 to 1, if a comma between digits may be a decimal one. */
  private static final Pattern WITH_DECIMAL_COMMAS =
      Pattern.compile(
          " ?(?:(?:0(?:,\\d++)?|1(?:,0++)?)[,; ]++[-+]?\\d++(?:,\\d++)?(?:[,; ]++|$)){2}");

  private static final Pattern DIGITS = Pattern.compile("\\d++");

  private CubicParser() {}

  /** An error quotes the whole {@code text}. */
  static Curve parse(String text, String arguments) throws Rejected {
    List<String> parts =
        arguments.isBlank()
            ? List.of()
            : Stream.of(arguments.split(",", -1)).map(String::strip).toList();
    if (DIGITS.matcher(arguments).results().count() > 4
        && WITH_DECIMAL_COMMAS.matcher(arguments).matches()) {
      throw new Rejected(Message.CSS_DECIMAL_COMMA, Quotes.of(text));
    }
    for (String part : parts) {
      if (part.isEmpty()) {
        throw new Rejected(Message.CSS_STRAY_COMMA, Quotes.of(text));
      }
      if (!Numbers.IS_CSS.test(part)) {
        boolean several = Stream.of(part.split("[; ]+", -1)).allMatch(Numbers.IS_CSS);
        throw new Rejected(
            several ? Message.CSS_MISSING_COMMA : Message.CSS_BAD_NUMBER, Quotes.of(part));
      }
    }
    return Coordinates.curve(parts.stream().map(Double::valueOf).toList(), parts);
  }
}
