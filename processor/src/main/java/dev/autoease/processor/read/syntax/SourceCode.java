package dev.autoease.processor.read.syntax;

import dev.autoease.processor.read.declaration.Message;
import dev.autoease.processor.read.declaration.Rejected;
import dev.autoease.processor.read.syntax.PastedCurve.Syntax;
import dev.autoease.processor.text.Quotes;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which syntax a curve from Kotlin, Java, Dart, SVG or CSS is in. */
final class SourceCode {
  /** What may stand before the name of a constructor or a constant. */
  static final String QUALIFIERS = "(?:new |const )?(?:[a-z]\\w*+\\.)*+";

  /** The toolkits' calls that take x1, y1, x2 and y2, in that order. */
  private static final Pattern CALL =
      Pattern.compile(
          QUALIFIERS
              + "(CubicBezierEasing|[Pp]athInterpolator|PathInterpolatorCompat\\.create|Interpolator\\.(?:SPLINE|ofSpline)|Cubic) ?\\(([^()]*+)\\)");

  private static final Pattern CSS_PATH = Pattern.compile("(?i)path\\(([^()]*+)\\)");
  private static final Pattern BRACKETED =
      Pattern.compile("\\[[^\\]]*+\\]|\\([^()]*+\\)|\\{[^{}]*+\\}");
  private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[-+]?\\.?\\d");
  private static final Pattern STARTS_WITH_MOVE = Pattern.compile("[Mm] ?[-+.\\d]");

  private SourceCode() {}

  static PastedCurve read(String text) throws Rejected {
    Matcher path = CSS_PATH.matcher(text);
    if (path.matches()) {
      return new PastedCurve(Syntax.PATH_DATA, pathData(path.group(1)), text);
    }
    Matcher call = CALL.matcher(text);
    if (call.matches()) {
      return ofCall(call.group(1), call.group(2), text);
    }
    String list =
        BRACKETED.matcher(text).matches()
            ? withoutLastComma(text.substring(1, text.length() - 1))
            : text;
    return STARTS_WITH_NUMBER.matcher(list).lookingAt()
        ? new PastedCurve(Syntax.COORDINATES, NumberList.withCommasOrSpaces(list).asCss(), text)
        : StockCurves.find(text).orElse(new PastedCurve(Syntax.CSS, text, text));
  }

  private static PastedCurve ofCall(String name, String arguments, String written) throws Rejected {
    boolean ofAndroid = name.contains("athInterpolator");
    String data = pathData(arguments);
    if (ofAndroid && STARTS_WITH_MOVE.matcher(data).lookingAt()) {
      return new PastedCurve(Syntax.PATH_DATA, data, written);
    }
    NumberList numbers = NumberList.withCommas(withoutLastComma(arguments));
    if (ofAndroid && numbers.parts().size() == 2 && numbers.isAllNumbers()) {
      throw quadratic(numbers.asCss().replace(" ", ""));
    }
    NumberList ordered = name.equals("CubicBezierEasing") ? numbers.inOrder() : numbers;
    return new PastedCurve(Syntax.COORDINATES, ordered.asCss(), written);
  }

  private static String pathData(String argument) {
    List<Token> tokens = Scanner.tokens(argument);
    return tokens.size() == 1 ? tokens.get(0).unquoted() : argument.strip();
  }

  /**
   * Android reads one control point as a quadratic. We refuse it, since it may as well be a cubic
   * that lost a point in pasting.
   */
  static Rejected quadratic(String point) {
    return new Rejected(Message.ONE_CONTROL_POINT, Quotes.of("M 0,0 Q " + point + " 1,1"));
  }

  private static String withoutLastComma(String list) {
    String text = list.strip();
    return text.endsWith(",") ? text.substring(0, text.length() - 1).strip() : text;
  }
}
