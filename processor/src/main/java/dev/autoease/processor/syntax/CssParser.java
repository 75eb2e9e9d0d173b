package dev.autoease.processor.syntax;

import dev.autoease.processor.message.Message;
import dev.autoease.processor.message.Problem;
import dev.autoease.processor.text.Quotes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Reads a CSS easing as people paste it. */
public final class CssParser {
  /** The text is not a cubic Bézier easing. */
  public static final class Rejected extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    Rejected(Message message, Object... arguments) {

      problem = Problem.of(message, arguments);
    }

    public Problem problem() {
      return problem;
    }
  }

  private static final int LONGEST = 10_000;
  private static final int MOST_TYPOS = 3;
  private static final String FUNCTION = "cubic-bezier";

  private static final Map<String, List<Double>> KEYWORDS =
      Map.of(
          "linear", List.of(0.0, 0.0, 1.0, 1.0),
          "ease", List.of(0.25, 0.1, 0.25, 1.0),
          "ease-in", List.of(0.42, 0.0, 1.0, 1.0),
          "ease-out", List.of(0.0, 0.0, 0.58, 1.0),
          "ease-in-out", List.of(0.42, 0.0, 0.58, 1.0));

  /** White space of any script, and the invisible characters that come along from web pages. */
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\x85\\u200B\\u2060\\uFEFF]++");

  private static final Pattern OTHER_EASING =
      Pattern.compile("^(steps|linear) ?\\(|^step-(start|end)$");
  private static final Pattern COMPUTED = Pattern.compile("\\b(calc|var|env|min|max|clamp) ?\\(");
  private static final Pattern CALL = Pattern.compile("([a-z_-]++)( ?)\\(([^()]*+)\\)");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++(\\.\\d++)?|\\.\\d++)(e[+-]?\\d++)?");
  private static final Pattern ONLY_INTEGERS = Pattern.compile("[-+\\d,; ]*+");
  private static final Pattern COMMA_IN_NUMBER = Pattern.compile("\\d,\\d");

  private CssParser() {}

  /** Returns the numbers in the text. Their count and range are for the caller to judge. */
  public static List<Double> parse(String source) throws Rejected {
    if (source.length() > LONGEST) {
      throw new Rejected(Message.CSS_TOO_LONG, source.length());
    }
    String text = SPACE.matcher(withoutComments(source)).replaceAll(" ").strip();
    text = (text.endsWith(";") ? text.substring(0, text.length() - 1) : text).strip();
    String lower = text.toLowerCase(Locale.ROOT);
    List<Double> keyword = KEYWORDS.get(lower);
    if (keyword != null) {
      return keyword;
    }
    rejectOtherFunctions(lower);
    Matcher call = CALL.matcher(lower);
    if (!call.matches()) {
      throw unknown(text, lower, KEYWORDS.keySet().stream());
    }
    if (!call.group(1).equals(FUNCTION)) {
      throw unknown(text, call.group(1), Stream.of(FUNCTION));
    }
    if (!call.group(2).isEmpty()) {
      throw new Rejected(Message.CSS_SPACE_BEFORE_BRACKET);
    }
    return numbers(text, call.group(3));
  }

  /** A comment parts what is on its two sides, as in CSS. */
  private static String withoutComments(String source) throws Rejected {
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (int open = source.indexOf("/*"); open >= 0; open = source.indexOf("/*", done)) {
      int close = source.indexOf("*/", open + 2);
      if (close < 0) {
        throw new Rejected(Message.CSS_OPEN_COMMENT);
      }
      text.append(source, done, open).append(' ');
      done = close + 2;
    }
    return text.append(source, done, source.length()).toString();
  }

  private static void rejectOtherFunctions(String text) throws Rejected {
    Matcher easing = OTHER_EASING.matcher(text);
    if (easing.find()) {
      String name = easing.group(1);
      throw new Rejected(
          Message.CSS_NOT_A_BEZIER,
          name == null ? text : name.equals("linear") ? "linear() with stops" : "steps()");
    }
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
    boolean mayBeDecimal = parts.size() > 4 || !parts.stream().allMatch(CssParser::isNumber);
    if (mayBeDecimal
        && ONLY_INTEGERS.matcher(arguments).matches()
        && COMMA_IN_NUMBER.matcher(arguments).find()) {
      throw new Rejected(Message.CSS_DECIMAL_COMMA, Quotes.of(text));
    }
    List<Double> numbers = new ArrayList<>();
    for (String part : parts) {
      if (!isNumber(part)) {
        boolean several =
            part.contains(" ") && Stream.of(part.split(" ", -1)).allMatch(CssParser::isNumber);
        throw new Rejected(
            several ? Message.CSS_MISSING_COMMA : Message.CSS_BAD_NUMBER, Quotes.of(part));
      }
      numbers.add(Double.parseDouble(part));
    }
    return numbers;
  }

  private static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  private static Rejected unknown(String text, String word, Stream<String> known) {
    LevenshteinDistance typos = LevenshteinDistance.getDefaultInstance();
    return known
        .filter(name -> typos.apply(word, name) <= Math.min(MOST_TYPOS, name.length() / 2))
        .min(
            Comparator.comparing((String name) -> typos.apply(word, name))
                .thenComparing(Comparator.naturalOrder()))
        .map(name -> new Rejected(Message.CSS_MISSPELT, Quotes.of(text), name))
        .orElseGet(() -> new Rejected(Message.CSS_UNKNOWN, Quotes.of(text)));
  }
}
