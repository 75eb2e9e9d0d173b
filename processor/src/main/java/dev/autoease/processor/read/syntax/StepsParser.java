package dev.autoease.processor.read.syntax;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.curve.Limits;
import dev.autoease.processor.curve.Staircase;
import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Rejected;
import dev.autoease.processor.text.Quotes;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the arguments of {@code steps()}. */
final class StepsParser {
  private static final Pattern COUNT = Pattern.compile("\\+?0*(\\d++)");
  private static final int MOST_DIGITS = 9;

  private StepsParser() {}

  static Curve parse(String arguments) throws Rejected {
    List<String> parts = Stream.of(arguments.split(",", 2)).map(String::strip).toList();
    Matcher count = COUNT.matcher(parts.get(0));
    if (!count.matches()) {
      throw new Rejected(Message.STEPS_COUNT, Quotes.of(parts.get(0)), 1);
    }
    if (count.group(1).length() > MOST_DIGITS
        || Integer.parseInt(count.group(1)) > Limits.MOST_STEPS) {
      throw new Rejected(Message.TOO_MANY_STEPS, Quotes.of(parts.get(0)));
    }
    int steps = Integer.parseInt(count.group(1));
    String position = parts.size() == 1 ? "end" : parts.get(1).toLowerCase(Locale.ROOT);
    Staircase staircase =
        switch (position) {
          case "start", "jump-start" -> new Staircase(steps, true, false);
          case "end", "jump-end" -> new Staircase(steps, false, true);
          case "jump-both" -> new Staircase(steps, true, true);
          case "jump-none" -> new Staircase(steps, false, false);
          default -> throw new Rejected(Message.STEPS_POSITION, Quotes.of(parts.get(1)));
        };
    int least = position.equals("jump-none") ? 2 : 1;
    if (steps < least) {
      throw new Rejected(Message.STEPS_COUNT, Quotes.of(parts.get(0)), least);
    }
    return Curve.steps(staircase);
  }
}
