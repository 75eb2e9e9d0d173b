package dev.autoease.processor.syntax;

import dev.autoease.processor.curve.Curve;
import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Rejected;
import dev.autoease.processor.paste.PastedText;
import dev.autoease.processor.text.Quotes;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the easings that are more than four numbers: paths, {@code linear()} and {@code steps()}.
 */
public final class PiecewiseParser {
  private static final Pattern CALL = Pattern.compile("(?i)(path|linear|steps)( ?)\\((.*+)");
  private static final Pattern BARE_PATH = Pattern.compile("(?i)[mlhvcsqta] ?[-+.\\d]");
  private static final Pattern QUOTED = Pattern.compile("([\"'])(.*)\\1");

  private PiecewiseParser() {}

  /** Returns nothing if the text is none of those, and so is for {@link CssParser}. */
  public static Optional<Curve> parse(String source) throws Rejected {
    String text = PastedText.value(source);
    String lower = text.toLowerCase(Locale.ROOT);
    for (String position : List.of("start", "end")) {
      if (CssParser.spells(lower, "step-" + position)) {
        return Optional.of(StepsParser.parse("1," + position));
      }
    }
    Matcher call = CALL.matcher(text);
    if (!call.matches()) {
      return BARE_PATH.matcher(text).lookingAt() ? Optional.of(path(text)) : Optional.empty();
    }
    CssParser.rejectComputed(lower);
    String function = call.group(1).toLowerCase(Locale.ROOT);
    if (!call.group(2).isEmpty()) {
      throw new Rejected(Message.CSS_SPACE_BEFORE_BRACKET, function);
    }
    String rest = call.group(3);
    if (rest.indexOf(')') != rest.length() - 1 || rest.isEmpty()) {
      throw new Rejected(Message.CSS_BRACKET, Quotes.of(text));
    }
    String arguments = rest.substring(0, rest.length() - 1).strip();
    return Optional.of(
        switch (function) {
          case "linear" -> LinearParser.parse(arguments.toLowerCase(Locale.ROOT));
          case "steps" -> StepsParser.parse(arguments.toLowerCase(Locale.ROOT));
          default -> path(arguments);
        });
  }

  /** Reads path data, bare or in {@code path()}. */
  public static Curve parsePath(String source) throws Rejected {
    String text = PastedText.value(source);
    return text.regionMatches(true, 0, "path", 0, 4) && CALL.matcher(text).matches()
        ? parse(source).orElseThrow()
        : path(text);
  }

  private static Curve path(String data) throws Rejected {
    Matcher quoted = QUOTED.matcher(data);
    return PathCurve.of(PathParser.parse(quoted.matches() ? quoted.group(2) : data));
  }
}
