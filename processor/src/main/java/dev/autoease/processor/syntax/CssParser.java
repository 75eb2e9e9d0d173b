package dev.autoease.processor.syntax;

import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Rejected;
import dev.autoease.processor.paste.PastedText;
import dev.autoease.processor.text.Quotes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Reads one cubic as people paste it. */
public final class CssParser {
  private static final int MOST_TYPOS = 3;
  private static final String FUNCTION = "cubic-bezier";

  private static final Pattern COMPUTED = Pattern.compile("\\b(calc|var|env|min|max|clamp) ?\\(");
  private static final Pattern CALL = Pattern.compile("([a-z_-]++)( ?)\\(([^()]*+)\\)");

  /** Numbers alone, as Figma copies them, or in an array. */
  private static final Pattern BARE = Pattern.compile("([-+.\\d].*+)|\\[([^\\]]*+)\\]");

  private static final Pattern NUMBER = Pattern.compile(Numbers.CSS);

  /** Two points whose x is from 0 to 1, if a comma between digits may be a decimal one. */
  private static final Pattern WITH_DECIMAL_COMMAS =
      Pattern.compile(
          " ?(?:(?:0(?:,\\d++)?|1(?:,0++)?)[,; ]++[-+]?\\d++(?:,\\d++)?(?:[,; ]++|$)){2}");

  private static final Pattern DIGITS = Pattern.compile("\\d++");

  private CssParser() {}

  /** Returns the numbers in the text. Their count and range are for the caller to judge. */
  public static List<Double> parse(String source) throws Rejected {
    String text = PastedText.value(source);
    String lower = text.toLowerCase(Locale.ROOT);
    for (Map.Entry<String, List<Double>> named : NamedCurves.ALL.entrySet()) {
      if (spells(lower, named.getKey())) {
        return named.getValue();
      }
    }
    rejectComputed(lower);
    Matcher bare = BARE.matcher(lower);
    if (bare.matches()) {
      return numbers(text, Objects.requireNonNullElse(bare.group(1), bare.group(2)));
    }
    Matcher call = CALL.matcher(lower);
    if (!call.matches()) {
      throw unknown(
          text,
          lower,
          Stream.concat(NamedCurves.ALL.keySet().stream(), Stream.of("step-start", "step-end")));
    }
    if (!spells(call.group(1), FUNCTION)) {
      throw unknown(text, call.group(1), Stream.of(FUNCTION, "linear", "steps", "path"));
    }
    if (!call.group(2).isEmpty()) {
      throw new Rejected(Message.CSS_SPACE_BEFORE_BRACKET, FUNCTION);
    }
    return numbers(text, call.group(3));
  }

  /** Whether a word in lower case is that name, in kebab, snake or camel case. */
  static boolean spells(String word, String name) {
    return word.replace('_', '-').equals(name) || word.equals(name.replace("-", ""));
  }

  static void rejectComputed(String text) throws Rejected {
    Matcher computed = COMPUTED.matcher(text);
    if (computed.find()) {
      throw new Rejected(Message.CSS_NOT_A_NUMBER_YET, computed.group(1) + "()");
    }
  }

  private static List<Double> numbers(String text, String arguments) throws Rejected {
    if (arguments.isBlank()) {
      return List.of();
    }
    List<String> parts = Stream.of(arguments.split(",", -1)).map(String::strip).toList();
    if (DIGITS.matcher(arguments).results().count() > 4
        && WITH_DECIMAL_COMMAS.matcher(arguments).matches()) {
      throw new Rejected(Message.CSS_DECIMAL_COMMA, Quotes.of(text));
    }
    List<Double> numbers = new ArrayList<>();
    for (String part : parts) {
      if (part.isEmpty()) {
        throw new Rejected(Message.CSS_STRAY_COMMA, Quotes.of(text));
      }
      if (!isNumber(part)) {
        boolean several = Stream.of(part.split("[; ]+", -1)).allMatch(CssParser::isNumber);
        throw new Rejected(
            several ? Message.CSS_MISSING_COMMA : Message.CSS_BAD_NUMBER, Quotes.of(part));
      }
      double number = Double.parseDouble(part);
      if (Double.isInfinite(number) && parts.size() == 4) {
        boolean isX = numbers.size() % 2 == 0;
        throw new Rejected(
            isX ? Message.X_OUT_OF_RANGE : Message.Y_OUT_OF_RANGE,
            (isX ? "x" : "y") + (numbers.size() / 2 + 1),
            Quotes.shortened(part));
      }
      numbers.add(number);
    }
    return numbers;
  }

  private static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  private static Rejected unknown(String text, String word, Stream<String> known) {
    LevenshteinDistance typos = LevenshteinDistance.getDefaultInstance();
    return known
        .filter(name -> word.length() <= name.length() + MOST_TYPOS)
        .filter(name -> typos.apply(word, name) <= Math.min(MOST_TYPOS, name.length() / 2))
        .min(
            Comparator.comparing((String name) -> typos.apply(word, name))
                .thenComparing(Comparator.naturalOrder()))
        .map(name -> new Rejected(Message.CSS_MISSPELT, Quotes.of(text), name))
        .orElseGet(() -> new Rejected(Message.CSS_UNKNOWN, Quotes.of(text)));
  }
}
