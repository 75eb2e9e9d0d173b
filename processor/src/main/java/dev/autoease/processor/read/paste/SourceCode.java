package dev.autoease.processor.read.paste;

import dev.autoease.processor.read.message.Message;
import dev.autoease.processor.read.message.Rejected;
import dev.autoease.processor.text.CssNumbers;
import dev.autoease.processor.text.Quotes;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Respells a curve from Kotlin, Java, Dart or SVG for the parsers. Anything else is left as it is.
 */
final class SourceCode {
  /** The toolkits' calls that take x1, y1, x2 and y2, in that order. */
  private static final Pattern CALL =
      Pattern.compile(
          "(?:new |const )?(?:[a-z]\\w*+\\.)*+(CubicBezierEasing|[Pp]athInterpolator|PathInterpolatorCompat\\.create|Interpolator\\.SPLINE|Cubic) ?\\(([^()]*+)\\)");

  private static final Pattern BRACKETED =
      Pattern.compile("\\[[^\\]]*+\\]|\\([^()]*+\\)|\\{[^{}]*+\\}");
  private static final Pattern STARTS_WITH_NUMBER = Pattern.compile(" ?[-+.\\d]");
  private static final Pattern STARTS_WITH_MOVE = Pattern.compile("[\"']?[Mm] ?[-+.\\d]");
  private static final Pattern SUFFIX = Pattern.compile("(?<=\\d)\\.?[fFdD](?=[ ,]|$)");
  private static final Pattern NAMED_ARGUMENT = Pattern.compile("([a-d]) ?=(.*+)");

  /** Two points as SVG writes them. Without a decimal point, the commas could be decimal ones. */
  private static final Pattern PAIRS =
      Pattern.compile("(?=.*\\.)[^ ,]++, ?[^ ,]++ [^ ,]++, ?[^ ,]++");

  private SourceCode() {}

  static String asCss(String text) throws Rejected {
    Matcher call = CALL.matcher(text);
    if (call.matches()) {
      return ofCall(call.group(1), call.group(2).strip());
    }
    String list =
        BRACKETED.matcher(text).matches()
            ? withoutLastComma(text.substring(1, text.length() - 1))
            : text;
    return STARTS_WITH_NUMBER.matcher(list).lookingAt() ? withCommas(withoutSuffixes(list)) : text;
  }

  private static String ofCall(String name, String arguments) throws Rejected {
    boolean ofAndroid = name.contains("athInterpolator");
    if (ofAndroid && STARTS_WITH_MOVE.matcher(arguments).lookingAt()) {
      return "path(" + arguments + ")";
    }
    String list = withoutSuffixes(withoutLastComma(arguments));
    List<String> numbers = Stream.of(list.split(",", -1)).map(String::strip).toList();
    if (ofAndroid && numbers.size() == 2 && numbers.stream().allMatch(CssNumbers::isNumber)) {
      throw quadratic(numbers.get(0), numbers.get(1));
    }
    boolean named = name.equals("CubicBezierEasing") && list.contains("=");
    return "cubic-bezier(" + (named ? String.join(", ", inOrder(numbers)) : list) + ")";
  }

  /**
   * Android takes one control point as a quadratic. So would a cubic whose other point was lost in
   * pasting.
   */
  static Rejected quadratic(String x, String y) {
    return new Rejected(Message.ONE_CONTROL_POINT, Quotes.of("M 0,0 Q " + x + "," + y + " 1,1"));
  }

  /**
   * Puts Compose's named arguments in their places. Unless each place gets one, they stay for the
   * parser to refuse.
   */
  private static List<String> inOrder(List<String> arguments) {
    Map<Integer, String> places = new TreeMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Matcher named = NAMED_ARGUMENT.matcher(arguments.get(i));
      if (named.matches()) {
        places.put(named.group(1).charAt(0) - 'a', named.group(2).strip());
      } else {
        places.put(i, arguments.get(i));
      }
    }
    return places.size() == arguments.size() ? List.copyOf(places.values()) : arguments;
  }

  private static String withoutSuffixes(String list) {
    return SUFFIX.matcher(list).replaceAll("");
  }

  private static String withoutLastComma(String list) {
    String text = list.strip();
    return text.endsWith(",") ? text.substring(0, text.length() - 1).strip() : text;
  }

  private static String withCommas(String list) {
    boolean spaced = !list.contains(",") || PAIRS.matcher(list).matches();
    List<String> parts = List.of(list.split(", ?| ", -1));
    return spaced && parts.stream().allMatch(CssNumbers::isNumber)
        ? String.join(", ", parts)
        : list;
  }
}
